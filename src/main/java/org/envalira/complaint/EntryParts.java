package org.envalira.complaint;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.envalira.complaint.step.Side;
import org.envalira.complaint.view.CellCuts;
import org.envalira.complaint.view.EntryKind;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.files.SealedFiles;
import org.envalira.input.Upload;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The only way to what an entry's sealed files hold. For a named operator, another party's site check holds no cell of a competitor. */
@Component
@RequiredArgsConstructor
class EntryParts {
    private final SealedFiles files;
    private final Organisations organisations;
    private final CellCuts cuts;

    /** By name, without the original. */
    Map<String, Upload.Content> readBy(String reader, Complaint complaint, Entry entry) {
        return remainder(reader, complaint, entry)
                .map(CellCuts.Remainder::parts)
                .orElseGet(() -> whole(entry));
    }

    @Nullable
    String headlineFor(String reader, Complaint complaint, Entry entry) {
        return remainder(reader, complaint, entry)
                .map(CellCuts.Remainder::headline)
                .orElse(entry.headline());
    }

    /** An original cannot be cut, so one with a competitor's cells is withheld. */
    boolean hidesCellsFrom(String reader, Complaint complaint, Entry entry) {
        return remainder(reader, complaint, entry).filter(left -> !left.whole()).isPresent();
    }

    private Optional<CellCuts.Remainder> remainder(String reader, Complaint complaint, Entry entry) {
        if (entry.kind() != EntryKind.SITE_CHECK
                || entry.owner().equals(reader)
                || complaint.sideOf(reader).orElse(Side.NAMED) != Side.NAMED) {
            return Optional.empty();
        }
        Organisation operator = organisations.get(reader);
        Set<String> hidden = organisations.operatorsBeside(operator).stream()
                .filter(operator::competesWith)
                .flatMap(competitor -> competitor.networks().stream())
                .collect(Collectors.toSet());
        return Optional.of(
                cuts.of(entry.id(), whole(entry), new CellCuts.Cut(Set.copyOf(operator.networks()), hidden)));
    }

    private Map<String, Upload.Content> whole(Entry entry) {
        Map<String, Upload.Content> parts = new HashMap<>();
        entry.parts().forEach((name, part) -> parts.put(name, () -> files.open(part.fileId())));
        parts.remove(Entry.ORIGINAL);
        return parts;
    }
}
