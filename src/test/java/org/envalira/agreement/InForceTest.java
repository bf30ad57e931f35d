package org.envalira.agreement;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.envalira.testing.Drives;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class InForceTest {
    private static Agreement from(String day) {
        ObjectNode json = JsonMapper.shared().valueToTree(Drives.AGREEMENT);
        return JsonMapper.shared().treeToValue(json.put("version", day).put("inForceFrom", day), Agreement.class);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        2019-12-31, none,       2020-01-01
        2020-01-01, 2020-01-01, 2020-01-01
        2024-12-31, 2020-01-01, 2020-01-01
        2025-01-01, 2025-01-01, 2025-01-01
        2027-06-30, 2025-01-01, 2025-01-01
        2027-07-01, none,       2025-01-01
        2030-01-01, none,       2025-01-01
        """)
    void aVersionHoldsFromItsDayUntilTheNextOrTheEnd(LocalDate day, String on, String nearest) {
        InForce versions = new InForce(
                List.of(from("2020-01-01"), from("2025-01-01"), from("2028-01-01")), LocalDate.of(2027, 6, 30));

        assertThat(versions.on(day).map(Agreement::version).orElse("none")).isEqualTo(on);
        assertThat(versions.nearest(day).version()).isEqualTo(nearest);
    }
}
