package org.envalira.directory;

/** An operator that the system administrator adds. */
public record NewOperator(String code, String country, OrganisationDetails details) {}
