package org.envalira.account.request;

/** An organisation's OpenID Connect provider. */
public record NewProvider(String issuer, String clientId, String clientSecret) {}
