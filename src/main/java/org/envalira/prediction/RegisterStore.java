package org.envalira.prediction;

import java.util.List;
import java.util.UUID;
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

/** Keeps the register sealed: one list for each operator and supplier. */
@Component
@RequiredArgsConstructor
class RegisterStore {
    private record Item(UUID id, Station station, boolean typed) {}

    private record Content(List<Item> items) {}

    private final JdbcClient database;
    private final Keys keys;
    private final Organisations organisations;

    /** An operator reads its own, and an administration those of its country. In each list the newest comes first. */
    List<RegisteredStation> readBy(Actor actor) {
        return database
                .sql(
                        "select r.operator, r.supplier, r.content from station_register r join organisation o on o.code = r.operator where r.operator = ? or o.country = ? order by r.operator, r.supplier")
                .params(
                        actor.code(),
                        actor.isAdministration() ? actor.organisation().country() : "")
                .query((row, number) -> {
                    Organisation operator = organisations.get(row.getString(1));
                    Organisation supplier = organisations.get(row.getString(2));
                    return StoredJson.read(
                                    keys.unsealText(row.getBytes(3), purposeOf(operator, supplier)), Content.class)
                            .items
                            .stream()
                            .map(item -> new RegisteredStation(item.id, item.station, operator, supplier, item.typed))
                            .toList();
                })
                .list()
                .stream()
                .flatMap(List::stream)
                .toList();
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
        if (!items.isEmpty()) {
            database.sql("insert into station_register (operator, supplier, content) values (?, ?, ?)")
                    .params(
                            operator.code(),
                            supplier.code(),
                            keys.sealText(StoredJson.write(new Content(items)), purposeOf(operator, supplier)))
                    .update();
        }
    }

    private static String purposeOf(Organisation operator, Organisation supplier) {
        return SealedColumn.STATION_REGISTER.purpose(operator.code(), supplier.code());
    }
}
