package org.envalira.web.account;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import org.envalira.account.member.OrganisationLog;
import org.envalira.complaint.step.Step;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.input.Ids;
import org.envalira.language.Coded;
import org.envalira.language.Words;

/** Puts the codes in a line of the log into words. Ids are left to the export. */
public record LogWording(Words words, Organisations organisations) {
    public String detail(OrganisationLog.LogLine line) {
        String detail = requireNonNullElse(line.detail(), "");
        return switch (line.action()) {
            case STEP -> Coded.find(Step.class, detail).map(words::of).orElseGet(() -> words.say("aside." + detail));
            case ADDED -> words.say("entryKind." + detail);
            case PASSED, RECALLED, CONSENT_REQUESTED, CONSENTED, CONSENT_RECORDED, CONSENT_DECLINED ->
                organisations
                        .stored(detail)
                        .map(Organisation::toString)
                        .orElseGet(() -> words.say("sharing.any-named"));
            case ACCOUNT_INVITED, ACCOUNT_CHANGED ->
                line.subject() + (detail.isEmpty() ? "" : ", " + words.say("role." + detail));
            case HOLD_PUT, HOLD_LIFTED, ERASURE_APPROVED, ACCOUNT_DEACTIVATED, RECOVERED ->
                Ids.parse(line.subject()).isPresent() ? "" : line.subject();
            case ORGANISATION_SAVED ->
                organisations.stored(line.subject()).map(Organisation::toString).orElse(line.subject());
            case SECOND_FACTOR_ADDED, SECOND_FACTOR_REMOVED -> words.say("factorKind." + detail);
            case POLICY_CHANGED -> words.say("label." + line.subject());
            case ARRANGEMENT, REVISION -> words.say("standing." + detail);
            case COORDINATION -> words.say("move." + detail);
            case STATIONS_CHANGED ->
                organisations.find(line.subject()).map(Organisation::toString).orElse("");
            case EXPORTED -> detail.toUpperCase(Locale.ROOT);
            default -> "";
        };
    }
}
