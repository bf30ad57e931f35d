package org.envalira.directory;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** With no short name, the name serves. Networks may also come as one text, parted by commas or spaces. */
public record OrganisationDetails(String name, @Nullable String shortName, List<String> networks) {}
