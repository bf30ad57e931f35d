package org.envalira.vault;

import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The mark by which a database knows its key, and whether it is a demo's. */
record Installation(JdbcClient database, Keys keys, boolean demo) {
    private static final String PROOF = "installation";

    private record Mark(boolean demo, String keyProof) {}

    static CannotStart wrongKey() {
        return new CannotStart(
                "The key file does not belong to this database. Nothing was changed.",
                "Put back the key file that was made with it, or give its place with --envalira.key-file.");
    }

    void check() {
        find().ifPresent(mark -> {
            if (!keys.hasSigned(PROOF, mark.keyProof())) {
                throw wrongKey();
            }
            if (mark.demo() != demo) {
                throw new CannotStart(
                        demo
                                ? "This is a real installation's data, and the demo does not open it."
                                : "This is the demo's data, and a real installation does not open it.",
                        "Choose another --envalira.data-dir.");
            }
        });
    }

    void mark() {
        if (find().isEmpty()) {
            database.sql("insert into installation (id, demo, key_proof) values (1, ?, ?)")
                    .params(demo, keys.sign(PROOF))
                    .update();
        }
    }

    private Optional<Mark> find() {
        return database.sql("select demo, key_proof from installation")
                .query((row, number) -> new Mark(row.getBoolean(1), row.getString(2)))
                .optional();
    }
}
