package org.envalira.sitecheck;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.envalira.agreement.Versions;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.complaint.view.Reference;
import org.envalira.database.StoredJson;
import org.envalira.directory.Actor;
import org.envalira.input.Form;
import org.envalira.input.Upload;
import org.envalira.parsing.Numbers;
import org.envalira.sitecheck.reading.MeasurementSettings;
import org.envalira.sitecheck.reading.Readings;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.sitecheck.verdict.CellVerdict;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What the correction of a site check starts from: all that its owner said when saving it. */
@Component
@RequiredArgsConstructor
public class SiteCheckCorrections {

    private final EntryQueries entryQueries;
    private final Versions versions;

    /** The site check that an id names, if it is the actor's own. */
    public Optional<EntryView> find(Actor actor, Reference reference, String id) {
        return id.isEmpty()
                ? Optional.empty()
                : entryQueries.entriesOf(actor, reference).stream()
                        .filter(entry -> entry.id().toString().equals(id)
                                && entry.kind() == EntryKind.SITE_CHECK
                                && entry.options().ours())
                        .findFirst();
    }

    /** Whether it was typed as spot readings. */
    public static boolean isTyped(EntryView siteCheck) {
        Headline headline = Headline.of(siteCheck);
        return ReadingsTable.SPOTS_FILE.equals(siteCheck.fileName())
                && headline.cells() == 1
                && headline.readings() <= ReadingsTable.SPOTS;
    }

    public Upload fileOf(Actor actor, EntryView siteCheck) {
        return entryQueries.ownOriginal(actor, siteCheck.id());
    }

    /** The fields of a file's form. */
    public Form settingsOf(Actor actor, EntryView siteCheck) {
        EntryQueries.Opened opened = entryQueries.forHeadline(actor, siteCheck);
        Form form = asForm(StoredJson.read(opened.part(SiteChecks.ASSESSMENT), Assessment.class));
        if (opened.parts().containsKey(SiteChecks.COLUMNS)) {
            SiteChecks.ChosenColumns chosen =
                    StoredJson.read(opened.part(SiteChecks.COLUMNS), SiteChecks.ChosenColumns.class);
            form.with("layout", chosen.layout());
            chosen.positions().forEach((field, position) -> form.with("column." + field, position));
        }
        return form.with("shareOriginal", entryQueries.sharesOriginal(actor, siteCheck.id()) ? true : null);
    }

    /** The fields of the form of spot readings, for one that {@linkplain #isTyped was typed}. */
    public Form spotsOf(Actor actor, EntryView siteCheck) {
        CellVerdict cell = requireNonNull(Headline.of(siteCheck).leading());
        Form form = settingsOf(actor, siteCheck)
                .with("technology", cell.technology())
                .with("network", cell.network())
                .with("channel", cell.channel())
                .with("code", cell.code());
        try {
            Readings.stream(entryQueries.forHeadline(actor, siteCheck).part(SiteChecks.READINGS), spots -> {
                for (int spot = 0; spot < spots.size(); spot++) {
                    form.with("unit", spots.isFieldStrength(spot) ? "dbuvm" : "dbm")
                            .with("latitude." + (spot + 1), Numbers.plain(spots.latitude(spot)))
                            .with("longitude." + (spot + 1), Numbers.plain(spots.longitude(spot)))
                            .with("signal." + (spot + 1), Numbers.plain(spots.level(spot)));
                }
            });
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return form;
    }

    private Form asForm(Assessment saved) {
        MeasurementSettings said = saved.settings();
        // Releases 0.1 and 0.2 did not note whether the day was given, and it is kept wherever a cell may rest on it.
        boolean dayCounts = said.readOn() != null
                ? said.dayGiven()
                : saved.cells().stream()
                        .anyMatch(cell -> cell.working().measuredOn().equals(said.measuredOn()));
        Form form = new Form()
                .with("antennaGainDbi", unless(0, said.antennaGainDbi()))
                .with("cableLossDb", unless(0, said.cableLossDb()))
                .with("antennaHeightM", unless(versions.today().antennaHeightM(), said.antennaHeightM()))
                .with("calibrated", said.calibrated() ? true : null)
                .with("instrument", said.instrument())
                .with("calibratedOn", said.calibratedOn())
                .with("aligned", said.aligned() ? true : null)
                .with("bandwidthMhz", said.bandwidthMhz() == null ? null : Numbers.plain(said.bandwidthMhz()))
                .with("transmitterCountry", said.transmitterCountry())
                .with("technology", said.technology())
                .with("timeZone", said.timeZone().equals(versions.today().zone()) ? null : said.timeZone())
                .with("measuredOn", dayCounts ? said.measuredOn() : null)
                .with("dateOrder", said.dateOrder());
        said.networks().forEach((cell, network) -> form.with("network." + cell, network));
        return form;
    }

    private static @Nullable String unless(double usual, double value) {
        return value == usual ? null : Numbers.plain(value);
    }
}
