package org.envalira.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Map;
import org.envalira.complaint.EntryQueries;
import org.envalira.complaint.view.EntryKind;
import org.envalira.complaint.view.EntryView;
import org.envalira.directory.Actor;
import org.envalira.sitecheck.SavedAssessments;
import org.envalira.sitecheck.station.Station;
import org.envalira.sitecheck.station.StationList;
import org.envalira.sitecheck.station.Stations;
import org.envalira.sitecheck.verdict.Assessment;
import org.envalira.table.Unread;
import org.jspecify.annotations.Nullable;

/** An entry, with what it holds if it is a site check or stations. */
record EntryJson(
        @JsonUnwrapped EntryView entry,
        @Nullable Assessment assessment,
        @Nullable List<Station> stations,
        @Nullable Unread unread,
        @Nullable Map<String, Integer> leftOut) {
    EntryJson(EntryView entry, @Nullable Assessment assessment, @Nullable StationList list) {
        this(
                entry,
                assessment,
                list == null ? null : list.stations(),
                list == null ? null : list.unread(),
                list == null ? null : list.leftOut());
    }

    static EntryJson of(Stations.Listed listed) {
        return new EntryJson(listed.entry(), null, listed.list());
    }

    static EntryJson of(Actor actor, EntryQueries.Opened opened, SavedAssessments assessments) {
        EntryKind kind = opened.entry().kind();
        return new EntryJson(
                opened.entry(),
                kind == EntryKind.SITE_CHECK ? assessments.of(actor, opened) : null,
                kind == EntryKind.STATION ? Stations.listIn(opened) : null);
    }
}
