package org.envalira.account.request;

/** What a browser brings back from the provider: a code, or an error. */
public record ProviderAnswer(String code, String state, String error, String issuer) {}
