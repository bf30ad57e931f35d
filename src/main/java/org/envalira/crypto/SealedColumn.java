package org.envalira.crypto;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Every column that holds sealed bytes. A value is sealed for its own row, so it cannot be moved to another. */
public enum SealedColumn {
    FILE_CHUNK("sealed", "file_id", "number"),
    MAIL("content", "id"),
    FACTOR("sealed", "id"),
    PROVIDER("client_secret", "organisation"),
    DRAFT("content", "account_id", "name"),
    SEARCH_KEY("sealed", "id"),
    STATION_REGISTER("content", "operator", "supplier"),
    REGISTERED_STATION("content", "id", "operator", "supplier"),
    COORDINATION("content", "id"),
    LETTER("content", "id"),
    PAIRING("content", "administration"),
    LETTER_PASSWORD("password", "writer", "addressee"),
    ANSWERED_REQUEST("answer", "account_id", "name");

    private final String column;
    private final String key;

    SealedColumn(String column, String... key) {
        this.column = column;
        this.key = String.join(", ", key);
    }

    /** The row is given by its key's values. */
    public String purpose(Object... row) {
        return name() + " " + Arrays.stream(row).map(String::valueOf).collect(Collectors.joining(" "));
    }

    /** Row by row: with both the old and the new key in the file, it can stop anywhere. */
    public void sealAnew(JdbcClient database, Keys keys) {
        String where = " where " + key.replace(",", " = ? and") + " = ?";
        for (Map<String, Object> found : database.sql(
                        "select " + key + " from " + name() + " where " + column + " is not null")
                .query()
                .listOfRows()) {
            Object[] row = found.values().toArray();
            byte[] old = database.sql("select " + column + " from " + name() + where)
                    .params(row)
                    .query((result, number) -> result.getBytes(1))
                    .single();
            database.sql("update " + name() + " set " + column + " = ?" + where)
                    .param(keys.seal(keys.unseal(old, purpose(row)), purpose(row)))
                    .params(row)
                    .update();
        }
    }
}
