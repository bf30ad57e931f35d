package org.envalira.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SentFieldsTest {
    @ParameterizedTest
    @CsvSource({
        "reader,readers",
        "readerss,readers",
        "raeders,readers",
        "readars,readers",
        "Readers,readers",
        "Reader,readers",
        "readers[],readers",
        "share_original,shareOriginal",
        "answer-by,answerBy",
        "Q,q",
        "column_level,column.level"
    })
    void aNearMiss(String sent, String field) {
        assertThat(SentFields.isNearMiss(sent, field)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"sourceSystem,readers", "read,readers", "late,place", "side,code", "_,q", "v,q", "z,x", "id,q"})
    void aForeignName(String sent, String field) {
        assertThat(SentFields.isNearMiss(sent, field)).isFalse();
    }

    @Test
    void aNearMissOfAFieldThatWasSentTooIsForeign() {
        assertThat(new SentFields(Set.of("reader", "readers"), Set.of(), List.of("readers")).faults())
                .isEmpty();
    }

    @Test
    void oneFieldOfTheRouteIsNoNearMissOfAnother() {
        assertThat(new SentFields(Set.of("column.mcc"), Set.of(), List.of("column.mcc", "column.mnc")).faults())
                .isEmpty();
    }
}
