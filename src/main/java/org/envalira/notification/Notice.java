package org.envalira.notification;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import lombok.AccessLevel;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/** A line in an organisation's inbox. */
@Entity
@Getter(AccessLevel.PACKAGE)
class Notice {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String organisation;

    @Enumerated(EnumType.STRING)
    private NoticeKind kind;

    private String sentence;
    private String path;

    @Nullable
    private String names;

    @Nullable
    private String complaint;

    @Nullable
    private Integer level;

    @Nullable
    private UUID entryId;

    private Instant at;

    protected Notice() {}

    Notice(String organisation, NoticeContent content, Instant at) {
        NoticeContent.About about = content.about();
        this.organisation = organisation;
        this.kind = content.kind();
        this.sentence = String.join(" ", content.keys());
        this.path = content.path();
        this.names = content.names().isEmpty() ? null : String.join("\n", content.names());
        this.complaint = about == null ? null : about.reference();
        this.level = about == null ? null : about.level();
        this.entryId = content.entry();
        this.at = at;
    }

    NoticeView view(long lastRead) {
        return new NoticeView(
                complaint,
                kind,
                level,
                at,
                NoticeContent.sentence(
                        List.of(sentence.split(" ", -1)),
                        names == null ? List.of() : names.lines().toList()),
                path,
                id > lastRead);
    }
}
