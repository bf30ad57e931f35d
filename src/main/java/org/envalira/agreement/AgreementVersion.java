package org.envalira.agreement;

import java.util.List;
import org.envalira.border.Position;
import org.jspecify.annotations.Nullable;

/**
 * A version of the agreement, as it is stored.
 *
 * @param line the official border, if one has been adopted by then
 */
public record AgreementVersion(
        Agreement agreement, @Nullable List<Position> line) {}
