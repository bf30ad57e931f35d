package org.envalira.account.request;

/** The label says what the token is for. */
public record NewToken(String label) {}
