package org.envalira.sitecheck;

import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.envalira.complaint.search.SearchableParts;
import org.envalira.complaint.view.EntryKind;
import org.envalira.database.StoredJson;
import org.envalira.input.Upload;
import org.envalira.sitecheck.verdict.Assessment;
import org.springframework.stereotype.Component;

/** Lets a search find a site check by its cells' identities and their nodes'. */
@Component
class CellIdentityWords implements SearchableParts {
    @Override
    public EntryKind kind() {
        return EntryKind.SITE_CHECK;
    }

    @Override
    public String textOf(Function<String, Upload.Content> parts) {
        return StoredJson.read(parts.apply(SiteChecks.ASSESSMENT), Assessment.class).cells().stream()
                .flatMap(cell -> Stream.concat(cell.cellIds().stream(), cell.nodeIds().stream()))
                .map(String::valueOf)
                .collect(Collectors.joining(" "));
    }
}
