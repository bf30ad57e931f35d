package org.envalira.arrangement;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.envalira.directory.Organisation;
import org.envalira.directory.OrganisationKind;
import org.envalira.radio.Technology;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClashTest {
    private static ArrangementView accepted(String partner, String band, LocalDate from, LocalDate until) {
        return new ArrangementView(
                UUID.randomUUID(),
                new Organisation("c", OrganisationKind.OPERATOR, "AD"),
                new Organisation(partner, OrganisationKind.OPERATOR, "FR"),
                new ArrangementTerms(band, Technology.LTE, from, until, 70.0, "", "", ""),
                Standing.ACCEPTED,
                false,
                from,
                from,
                null,
                List.of());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        s1, 800,  2026-06-30,           , true
        s1, 800,  2026-07-01,           , false
        s1, 800,  2025-01-01, 2026-01-01, true
        s1, 800,  2025-01-01, 2025-12-31, false
        s1, 1800, 2026-03-01,           , false
        s2, 800,  2026-03-01,           , false
        """)
    void twoClashIfTheyShareADayABandAndTheirOperators(
            String partner, String band, LocalDate from, LocalDate until, boolean clashes) {
        ArrangementView inForce = accepted("s1", "800", LocalDate.of(2026, 1, 1), LocalDate.of(2026, 6, 30));

        assertThat(accepted(partner, band, from, until).clashesWith(inForce)).isEqualTo(clashes);
    }
}
