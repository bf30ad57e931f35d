package org.envalira.prediction;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.crypto.Keys;
import org.envalira.crypto.SealedColumn;
import org.envalira.database.StoredJson;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.envalira.input.Refusal;
import org.envalira.sitecheck.station.Station;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps the register sealed: each station by itself, in one list for each operator and supplier. */
@Component
@RequiredArgsConstructor
class RegisterStore {
    private static final String READABLE =
            " r join organisation o on o.code = r.operator where (r.operator = :reader or o.country = :country)";

    private record Item(UUID id, Station station, boolean typed) {}

    /** A list as release 0.2 sealed it. */
    private record Content(List<Item> items) {}

    private final JdbcClient database;
    private final Keys keys;
    private final Organisations organisations;

    /** An operator reads its own, and an administration those of its country. In each list the newest comes first. */
    List<RegisteredStation> readBy(Actor actor) {
        return Stream.concat(
                        readable(actor, "registered_station", " order by r.position desc")
                                .query(this::station)
                                .list()
                                .stream(),
                        inOldLists(actor))
                .sorted(Comparator.comparing(
                                (RegisteredStation one) -> one.operator().code())
                        .thenComparing(one -> one.suppliedBy().code()))
                .toList();
    }

    Optional<RegisteredStation> find(Actor actor, UUID id) {
        return readable(actor, "registered_station", " and r.id = :id")
                .param("id", id)
                .query(this::station)
                .optional()
                .or(() -> inOldLists(actor).filter(one -> one.id().equals(id)).findFirst());
    }

    private JdbcClient.StatementSpec readable(Actor actor, String table, String more) {
        return database.sql("select r.* from " + table + READABLE + more)
                .param("reader", actor.code())
                .param(
                        "country",
                        actor.isAdministration() ? actor.organisation().country() : "");
    }

    private RegisteredStation station(ResultSet row, int number) throws SQLException {
        String purpose = SealedColumn.REGISTERED_STATION.purpose(
                row.getObject("id"), row.getString("operator"), row.getString("supplier"));
        return in(row).apply(StoredJson.read(keys.unsealText(row.getBytes("content"), purpose), Item.class));
    }

    private Stream<RegisteredStation> inOldLists(Actor actor) {
        return readable(actor, "station_register", "")
                .query((row, number) -> {
                    String purpose =
                            SealedColumn.STATION_REGISTER.purpose(row.getString("operator"), row.getString("supplier"));
                    return StoredJson.read(keys.unsealText(row.getBytes("content"), purpose), Content.class)
                            .items
                            .stream()
                            .map(in(row));
                })
                .list()
                .stream()
                .flatMap(list -> list);
    }

    private Function<Item, RegisteredStation> in(ResultSet row) throws SQLException {
        Organisation operator = organisations.get(row.getString("operator"));
        Organisation supplier = organisations.get(row.getString("supplier"));
        return item -> new RegisteredStation(item.id, item.station, operator, supplier, item.typed);
    }

    /** One change at a time in a country, since a list is read and then written whole. */
    void lock(Organisation member) {
        database.sql("select code from organisation where code = ? for update")
                .param(organisations.administrationOf(member.country()).code())
                .query(String.class)
                .single();
    }

    /** Of the stations given, it takes those of this operator and supplier. */
    void write(Organisation operator, Organisation supplier, Stream<RegisteredStation> stations) {
        List<Item> items = stations.filter(one ->
                        one.operator().equals(operator) && one.suppliedBy().equals(supplier))
                .map(one -> new Item(one.id(), one.station(), one.typed()))
                .toList();
        if (items.size() > StationRegister.MOST_STATIONS) {
            throw Refusal.tooLarge("file", "register-of-stations.too-many", StationRegister.MOST_STATIONS);
        }
        database.sql("delete from station_register where operator = ? and supplier = ?")
                .params(operator.code(), supplier.code())
                .update();
        Map<UUID, Item> stored = new HashMap<>();
        database.sql("select * from registered_station where operator = ? and supplier = ?")
                .params(operator.code(), supplier.code())
                .query(this::station)
                .list()
                .forEach(one -> stored.put(one.id(), new Item(one.id(), one.station(), one.typed())));
        long last = database.sql(
                        "select coalesce(max(position), 0) from registered_station where operator = ? and supplier = ?")
                .params(operator.code(), supplier.code())
                .query(Long.class)
                .single();
        for (int place = 0; place < items.size(); place++) {
            Item item = items.get(place);
            if (!item.equals(stored.remove(item.id))) {
                put(item, operator, supplier, last + items.size() - place);
            }
        }
        stored.keySet()
                .forEach(id -> database.sql("delete from registered_station where id = ?")
                        .param(id)
                        .update());
    }

    /** A station that is there already keeps its position, also when it moves to another list. */
    private void put(Item item, Organisation operator, Organisation supplier, long position) {
        byte[] sealed = keys.sealText(
                StoredJson.write(item),
                SealedColumn.REGISTERED_STATION.purpose(item.id, operator.code(), supplier.code()));
        List<Object> values = List.of(operator.code(), supplier.code(), sealed, item.id);
        if (database.sql("update registered_station set operator = ?, supplier = ?, content = ? where id = ?")
                        .params(values)
                        .update()
                == 0) {
            database.sql(
                            "insert into registered_station (operator, supplier, content, id, position) values (?, ?, ?, ?, ?)")
                    .params(values)
                    .param(position)
                    .update();
        }
    }
}
