package org.envalira.sitecheck.station;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.envalira.sitecheck.format.CarrierNames;
import org.envalira.table.ColumnNames;
import org.envalira.table.PositionNames;
import org.envalira.table.Row;
import org.envalira.table.list.ListKind;

/** The columns of a list of stations, as operators, ANFR, Cartoradio and ARCEP name them. */
final class StationColumns {
    /** The mast or roof that antennas are on. It joins a table of antennas to one of positions. */
    static final String SUPPORT = "support";

    /** In a published list: what a transmitter is used for, be it "LTE 800" or FM radio. */
    static final String SYSTEM = "system";

    static final String ANTENNA = "antenna";
    static final String STATUS = "status";
    static final String GENERATION = "generation";

    static final ListKind KIND = new ListKind(
            "stations",
            300,
            List.of(
                    "site",
                    "latitude",
                    "longitude",
                    "position",
                    "x",
                    "y",
                    "technology",
                    SYSTEM,
                    "band",
                    "channel",
                    "code",
                    "cgi",
                    "bandwidthMhz",
                    "network",
                    "heightM",
                    "azimuthDeg",
                    "tiltDeg",
                    "eirpDbm",
                    SUPPORT),
            StationColumns::in,
            fields -> PositionNames.locate(fields) || fields.containsAll(List.of(SUPPORT, SYSTEM)));

    private static final Pattern OWNER = Pattern.compile("(?i)^(site|cell|station|antenna|antenne|sector|bts)[ _-]?");

    private static final ColumnNames NAMES = new ColumnNames()
            .field(
                    "site",
                    "site sitename name station nom nomdusite nomsite numsite lloc emplacament estacio stationname")
            .orElse("site", "cellname sectorname siteid idsite codesite nomcellule enodebname")
            .field(
                    SUPPORT,
                    "supid idsupport supportid numerodesupport numerodusupport nodesupport ndesupport numsupport")
            .field(ANTENNA, "aerid antenneid idantenne numerodantenne")
            .field(SYSTEM, "system systeme sistema systemetelecom emrlbsysteme")
            .field(
                    "heightM",
                    "height heightm antennaheight hauteur hauteurantenne hauteurdelantenne hba alcada altura hauteursol altitudeantenne aernbaltbas heightagl")
            .orElse("heightM", "hauteurenm hauteurdusupport hauteursupport supnmhaut")
            .field("azimuthDeg", "azimuth azimuthdeg azimut azimutantenne aernbazimut antennaazimuth")
            .orElse("azimuthDeg", "bearing dir az azi orientation orientacio")
            .field(STATUS, "statut")
            .field(GENERATION, "generation generationtelecom")
            .field("tiltDeg", "tilt tiltdeg downtilt inclinaison inclinacio totaltilt")
            .field("eirpDbm", "eirp eirpdbm eirpdbw eirpw pire piredbm piredbw pirew")
            .field("technology", "technology tech technologie techno tecnologia")
            .field("band", "band bande banda frequencyband bandedefrequences")
            .field("network", "network plmn reseau xarxa operator operateur operador codeop")
            .orElse("network", "exploitant admlbnom nomop nomoperateur")
            .orElse("mnc", "net")
            .orElse("cgi", "eci nci cellid cellidentity");

    private StationColumns() {}

    private static Map<String, Integer> in(Row header) {
        Map<String, Integer> columns = NAMES.in(header);
        Map<String, Integer> plainly = PositionNames.in(header.values());
        // In a list of stations, the latitude of the site is the one that is meant.
        columns.putAll(
                PositionNames.locate(plainly.keySet()) && !plainly.containsKey(PositionNames.POSITION)
                        ? plainly
                        : PositionNames.in(header.values().stream()
                                .map(name -> OWNER.matcher(name).replaceFirst(""))
                                .toList()));
        for (int column = 0; column < header.size(); column++) {
            String field = columns.containsValue(column)
                    ? null
                    : CarrierNames.fieldOf(header.get(column)).orElse(null);
            if (field != null && !(field.equals("technology") && columns.containsKey(SYSTEM))) {
                columns.putIfAbsent(field, column);
            }
        }
        return columns;
    }
}
