package org.envalira.agreement;

import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.envalira.border.Border;
import org.envalira.database.ShortLivedCache;
import org.envalira.database.StoredJson;
import org.envalira.input.Faults;
import org.envalira.input.Refusal;
import org.envalira.language.Language;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Which version of the agreement holds on a day, and until when any does. The first comes from the agreement's files. */
@Service
public class Versions {
    /** A notice of withdrawal, and the agreement's last day. */
    public record Withdrawal(String administration, LocalDate noticeOn, LocalDate lastDay) {}

    private final AgreementVersion first;
    private final Border firstBorder;
    private final JdbcClient database;
    private final Clock clock;
    private final ShortLivedCache<List<AgreementVersion>> editions = new ShortLivedCache<>(this::readEditions);
    private final ShortLivedCache<Optional<Withdrawal>> withdrawal = new ShortLivedCache<>(this::readWithdrawal);
    private final Map<String, AgreementVersion> parsed = new ConcurrentHashMap<>();
    private final Map<String, Border> borders = new ConcurrentHashMap<>();

    Versions(AgreementFiles.FirstVersion files, JdbcClient database, Clock clock) {
        this.first = new AgreementVersion(files.agreement(), null);
        this.firstBorder = files.border();
        this.database = database;
        this.clock = clock;
    }

    /** For readings that were taken under no version. For any other purpose, ask by the day. */
    public Agreement first() {
        return first.agreement();
    }

    // No revision changes the zone, the countries or the grid.

    public ZoneId zone() {
        return first().zone();
    }

    public List<String> countryCodes() {
        return first().countryCodes();
    }

    public Agreement.Country country(String code) {
        return first().country(code);
    }

    public String neighbourOf(String country) {
        return first().neighbourOf(country);
    }

    public Optional<String> countryOfMcc(int mcc) {
        return first().countryOfMcc(mcc);
    }

    public Agreement.Grid grid() {
        return first().grid();
    }

    /** As first agreed. A revision changes only the days to solve a complaint, and each complaint keeps its own. */
    public Procedure procedure() {
        return first().procedure();
    }

    public LocalDate firstDay() {
        return first().inForceFrom();
    }

    /** For the day on which something happened under the agreement: not before it came into force, and not in the future. */
    public void checkPastDay(String field, LocalDate day, LocalDate today, Faults faults) {
        if (day.isAfter(today)) {
            faults.fault(field, "field.in-the-future");
        } else if (day.isBefore(firstDay())) {
            faults.fault(field, "complaint.notified-before-agreement", firstDay());
        }
    }

    /** Oldest first. */
    public List<AgreementVersion> all() {
        return editions.get();
    }

    /** Empty before its entry into force, and after its end. */
    public Optional<Agreement> on(LocalDate day) {
        return inForce().on(day);
    }

    private InForce inForce() {
        return new InForce(
                all().stream().map(AgreementVersion::agreement).toList(),
                withdrawal().map(Withdrawal::lastDay).orElse(null));
    }

    /** A complaint runs to its end, so what is measured for it after the agreement's is judged by the last version. */
    public Optional<Agreement> forComplaintsOn(LocalDate day) {
        return day.isBefore(first.agreement().inForceFrom()) ? Optional.empty() : Optional.of(nearest(day));
    }

    /** The notice by which the agreement has ended before a day. */
    public Optional<Withdrawal> endedBy(LocalDate day) {
        return withdrawal().filter(notice -> day.isAfter(notice.lastDay()));
    }

    public boolean hasEnded() {
        return endedBy(LocalDate.now(clock)).isPresent();
    }

    /** For whatever would make new rules under it. */
    public void requireNotEndedBy(LocalDate day) {
        endedBy(day).ifPresent(notice -> {
            throw Refusal.conflict("withdrawal.nothing-new", notice.lastDay());
        });
    }

    /** Before its entry into force the first version, and after its end the last that was in force. */
    public Agreement nearest(LocalDate day) {
        return inForce().nearest(day);
    }

    /** It may not be in force yet. Bands are only ever added, so it has them all. */
    public Agreement latest() {
        return all().get(all().size() - 1).agreement();
    }

    /** English for a country that is not the agreement's. */
    public Language languageOf(String country) {
        return countryCodes().contains(country) ? country(country).language() : Language.EN;
    }

    /** The first version, for a reading that was taken under none. */
    public Agreement named(@Nullable String name) {
        return all().stream()
                .map(AgreementVersion::agreement)
                .filter(version -> version.version().equals(name))
                .findFirst()
                .orElse(first.agreement());
    }

    public Agreement today() {
        return nearest(LocalDate.now(clock));
    }

    /** The line that is in force today. */
    public Border border() {
        return borderOf(today());
    }

    public Border borderOf(Agreement version) {
        return borders.computeIfAbsent(
                version.version(),
                name -> all().stream()
                        .filter(edition -> edition.agreement().version().equals(name))
                        .findFirst()
                        .map(AgreementVersion::line)
                        .map(firstBorder::redrawn)
                        .orElse(firstBorder));
    }

    public Optional<Withdrawal> withdrawal() {
        return withdrawal.get();
    }

    /** Those that a version from this day would take the place of. */
    public List<Agreement> from(LocalDate day) {
        return all().stream()
                .map(AgreementVersion::agreement)
                .filter(version -> !version.inForceFrom().isBefore(day))
                .toList();
    }

    /** It takes the place of any that was to come into force on the same day or later. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void adopt(AgreementVersion edition) {
        database.sql("delete from agreement_version where in_force_from >= ?")
                .param(edition.agreement().inForceFrom())
                .update();
        database.sql("insert into agreement_version (name, in_force_from, edition) values (?, ?, ?)")
                .params(edition.agreement().version(), edition.agreement().inForceFrom(), StoredJson.write(edition))
                .update();
        readAnew();
    }

    /** For a change that builds on the latest version, which another instance may just have adopted. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void readAnew() {
        editions.forget();
    }

    /** With no date, the administration's notice is taken back. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void withdraw(String administration, @Nullable LocalDate noticeOn) {
        database.sql("delete from withdrawal where administration = ?")
                .param(administration)
                .update();
        if (noticeOn != null) {
            database.sql("insert into withdrawal (administration, notice_on) values (?, ?)")
                    .params(administration, noticeOn)
                    .update();
        }
        withdrawal.forget();
    }

    private List<AgreementVersion> readEditions() {
        return Stream.concat(
                        Stream.of(first),
                        database
                                .sql("select name from agreement_version order by in_force_from")
                                .query((row, number) -> row.getString(1))
                                .list()
                                .stream()
                                .map(name -> parsed.computeIfAbsent(
                                        name,
                                        unread -> StoredJson.read(
                                                database.sql("select edition from agreement_version where name = ?")
                                                        .param(name)
                                                        .query(String.class)
                                                        .single(),
                                                AgreementVersion.class))))
                .toList();
    }

    private Optional<Withdrawal> readWithdrawal() {
        return database
                .sql("select administration, notice_on from withdrawal order by notice_on")
                .query((row, number) -> {
                    LocalDate day = row.getObject(2, LocalDate.class);
                    return new Withdrawal(
                            row.getString(1),
                            day,
                            day.plusMonths(first.agreement().procedure().withdrawalMonths()));
                })
                .list()
                .stream()
                .findFirst();
    }
}
