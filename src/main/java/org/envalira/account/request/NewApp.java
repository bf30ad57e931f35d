package org.envalira.account.request;

/** An authenticator app's secret, and a code to show that the app has it. */
public record NewApp(String appSecret, String oneTimeCode) {}
