package org.envalira.agreement.revision;

import java.util.List;
import java.util.stream.Stream;
import org.envalira.agreement.Agreement;
import org.envalira.agreement.Band;
import org.envalira.agreement.CodePlan;
import org.envalira.input.Faults;
import org.envalira.input.Form;
import org.envalira.radio.Technology;

/** A share of a technology's codes: {@code preferential.<country>} is runs of them. With no duplex it is for every band. */
public record NewCodePlan(Technology technology, List<String> duplex, Form preferential) {
    CodePlan plan(Agreement base, Faults faults) {
        if (technology.isSharedByChannel() && !faults.hasFault("technology")) {
            faults.fault("technology", "revision.has-no-codes", technology);
        }
        List<String> kinds = duplex.stream()
                .flatMap(typed -> Stream.ofNullable(faults.among("duplex", typed, Band.DUPLEXES)))
                .distinct()
                .sorted()
                .toList();
        boolean unsure = faults.hasFault("technology");
        base.countryCodes().forEach(country -> preferential.require("preferential." + country));
        return new CodePlan(
                technology,
                kinds.isEmpty() ? Band.DUPLEXES : kinds,
                Terms.shares(base, "preferential", preferential, code -> unsure || code <= technology.highestCode()));
    }
}
