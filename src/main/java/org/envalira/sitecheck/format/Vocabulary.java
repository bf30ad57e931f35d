package org.envalira.sitecheck.format;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.envalira.language.Coded;
import org.envalira.language.Folding;
import org.envalira.radio.Technology;
import org.envalira.table.ColumnNames;
import org.envalira.table.PositionNames;
import org.jspecify.annotations.Nullable;

/** The names that columns go by, in English, French and Catalan and in the usual tools. */
final class Vocabulary {
    private static final int LONGEST_NAME = 200;
    static final int DERIVED_RANK = 1000;
    private static final Pattern UNIT =
            Pattern.compile("(?<![a-z])((?:db)?[mu]?v[/ _]?m|dbuv|dbm|dbw|asu|p?rbs?|ms|[kmg]?hz|utc|gmt)(?![a-z])");
    private static final Pattern TRAILING_UNIT = Pattern.compile(
            "(?:en|in)?((?:db)?[mu]?vm|dbm|dbw|[kmg]hz|(?<=age)ms|utc|gmt|wgs84|degrees|degres|graus|deg|dd|dms)$");
    private static final Pattern TECHNOLOGY_PREFIX = Pattern.compile("^(gsm|umts|wcdma|lte|5gnr|nr|[2345]g)");

    /** Neighbor RSCP (dBm)(0), Detected PSC(2), Active PSC(0), All-Scanned ARFCN[7]. */
    private static final Pattern INDEXED =
            Pattern.compile("(?:all-)?(active|neighbou?r|detected|monitored|scanned|voisine?) (.+?)[(\\[](\\d+)[)\\]]");

    /** Of some of the frames, or of one antenna. */
    private static final Pattern PARTIAL = Pattern.compile("[(\\[](sub|(ant|rx|port)\\D{0,5}\\d)[)\\]]");

    private static final String FIX_AGES =
            "fixage gpsage gpsfixage gnssage locationage positionage ageoffix agegps agedufix agedelaposition edatgps";

    private static final Pattern MATTERS = Pattern.compile(
            "rsrp|rscp|rx.?lev|^rssi|level|niveau|nivell|dbm|db[uμ]v|signal|senyal|arfcn|bcch|channel|canal|frequen|plmn|(?<![a-z])(m[cn]c|champ|freq)|operat[oe]|operador|network|reseau|xarxa");
    private static final Pattern BESIDE_THE_POINT = Pattern.compile(
            "(?<![a-z])(ul|tx|home|sim|type|mode|band)(?![a-z])|uplink|txp|batter|qual|noise|width|speed|rate|signall?ing|network(type|mode|tech)");

    private static final Set<Meaning> OF_A_CELL = EnumSet.of(
            Meaning.LEVEL,
            Meaning.FIELD,
            Meaning.RSSI,
            Meaning.TECHNOLOGY,
            Meaning.CHANNEL,
            Meaning.FREQUENCY,
            Meaning.CODE,
            Meaning.BANDWIDTH,
            Meaning.NETWORK,
            Meaning.MCC,
            Meaning.MNC,
            Meaning.CGI);

    private record Term(Meaning meaning, @Nullable Technology technology, int rank) {}

    private static final Map<String, Term> TERMS = new HashMap<>();

    static {
        terms(
                Meaning.TIME,
                null,
                "time timestamp datetime dateandtime dateheure dateetheure horodatage horodate heure temps datahora dataihora hora marcadetemps measuredat epoch");
        terms(Meaning.DATE, null, "date day jour data dia");

        terms(
                Meaning.TECHNOLOGY,
                null,
                "technology tech technologie techno tecnologia networktech rat act networktype networkmode typedereseau tipusdexarxa radio generation system systeme sistema datatechnology servingtechnology radiotechnology accesstechnology nettype");
        terms(
                Meaning.CHANNEL,
                null,
                "channel canal channelnumber channelno numerodecanal nodecanal ndecanal chan ch arfcn xarfcn");
        terms(Meaning.CHANNEL, Technology.GSM, "bcch bccharfcn");
        terms(Meaning.CHANNEL, Technology.UMTS, "uarfcn dluarfcn uarfcndl");
        terms(Meaning.CHANNEL, Technology.LTE, "earfcn dlearfcn earfcndl");
        terms(Meaning.CHANNEL, Technology.NR, "nrarfcn ssbarfcn ssarfcn");
        terms(
                Meaning.FREQUENCY,
                null,
                "frequency freq frequence frequencia dlfrequency centrefrequency centerfrequency frequencecentrale frequenciacentral");
        terms(Meaning.CODE, null, "code codi pcipscbsic pcipsc pscpci cellcode codecellule");
        terms(Meaning.CODE, Technology.GSM, "bsic");
        terms(Meaning.CODE, Technology.UMTS, "psc sc scramblingcode codedembrouillage codedebrouillage");
        terms(Meaning.CODE, Technology.LTE, "pci physicalcellid physicalcellidentity physicalid physicalidentity");
        terms(
                Meaning.NETWORK,
                null,
                "plmn mccmnc network reseau xarxa operator operateur operador networkoperator operatorname netopname networkname");
        terms(Meaning.MCC, null, "mcc");
        terms(Meaning.MNC, null, "mnc");
        terms(
                Meaning.CGI,
                null,
                "cgi ecgi ncgi nrcgi eutrancgi cgiecgi ecgicgi servingcgi servingecgi servingcellcgi servingcellecgi cellcgi cellecgi gci globalcellid globalcellidentity globalcellidentifier cellglobalid cellglobalidentity cellglobalidentifier eutrancellglobalidentifier identiteglobaledecellule identitatglobaldecella");
        terms(
                Meaning.CELL_ID,
                null,
                "eci nci xci rawcellid longcellid cellid cellidentity cellidentifier servingcellid ci cid idcellule identitedecellule identitatdecella");
        terms(Meaning.NODE, null, "enb enbid enodeb enodebid node nodeid xnbid");
        terms(
                Meaning.BANDWIDTH,
                null,
                "bandwidth bw dlbandwidth largeurdebande bandepassante largeur largeurdecanal ampladadebanda ampledebanda amplada");
        terms(
                Meaning.FIELD,
                null,
                "field fieldstrength champ intensitedechamp intensiteduchamp niveaudechamp champelectrique camp intensitatdecamp intensitatdelcamp nivelldecamp campelectric");
        terms(
                Meaning.LEVEL,
                null,
                "level niveau nivell rsrprscp signal signallevel signalstrength rxlevel niveaudesignal niveaudusignal niveaurecu nivelldesenyal nivelldelsenyal senyal puissance potencia power");
        terms(Meaning.LEVEL, Technology.GSM, "rxlev rxlevfull rxlevsub");
        terms(Meaning.LEVEL, Technology.UMTS, "rscp cpichrscp");
        terms(Meaning.LEVEL, Technology.LTE, "rsrp");
        terms(Meaning.LEVEL, Technology.NR, "ssrsrp ssbrsrp");
        terms(Meaning.RSSI, null, "rssi");
        terms(
                Meaning.ACCURACY,
                null,
                "accuracy accuracym gpsaccuracy horizontalaccuracy precision precisionm precisiongps precisio preciom");
        terms(
                Meaning.FIX,
                null,
                "fix positionsource provider gpsfix gnssfix fixtype gpsfixtype fixstatus gpsfixstatus fixquality gpsfixquality gpsquality gpsstatus gnssstatus gpsvalid fixvalid positionvalid etatgps estatgps");
        terms(Meaning.FIX_AGE, null, FIX_AGES + " " + FIX_AGES.replaceAll("\\w+", "$0s $0sec $0ms"));
        terms(
                Meaning.FIX_TIME,
                null,
                "fixtime gpsfixtime gpstime gnsstime gpstimestamp fixtimestamp locationtime locationtimestamp positiontime heuregps horagps");
        terms(
                Meaning.SATELLITES,
                null,
                "satellites sats gpssatellites satellitesused numsatellites numberofsatellites nbsatellites satellits");
        terms(Meaning.SERVING, null, "serving isserving registered isregistered");
        terms(Meaning.SPEED, null, "speed gpsspeed speedkmh speedms velocity vitesse velocitat");
    }

    private Vocabulary() {}

    private static void terms(Meaning meaning, @Nullable Technology technology, String names) {
        String[] all = names.split(" ", -1);
        IntStream.range(0, all.length).forEach(rank -> TERMS.put(all[rank], new Term(meaning, technology, rank)));
    }

    static boolean isTerm(String key) {
        return TERMS.containsKey(key);
    }

    static Optional<Column> column(int index, String name) {
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        Matcher indexed = INDEXED.matcher(Folding.fold(name));
        if (!indexed.matches()) {
            return NameParts.of(name)
                    .flatMap(parts -> byParts(index, parts))
                    .or(() -> plain(index, name))
                    .or(() -> ofPosition(index, name));
        }
        boolean first = indexed.group(1).equals("active") && indexed.group(3).equals("0");
        return plain(index, indexed.group(2))
                .map(column -> first ? column : column.in(indexed.group(1) + indexed.group(3), false));
    }

    private static Optional<Column> ofPosition(int index, String name) {
        return PositionNames.of(name)
                .map(named -> new Column(
                        index,
                        Coded.find(Meaning.class, named.field()).orElseThrow(),
                        null,
                        "",
                        true,
                        "",
                        named.rank()));
    }

    /** Only what describes a cell can have a role: a serving cell's latitude is the mast's, and not the reading's. */
    private static Optional<Column> byParts(int index, NameParts parts) {
        return plain(index, parts.quantity())
                .filter(column -> OF_A_CELL.contains(column.meaning()))
                .map(column -> new Column(
                        index,
                        column.meaning(),
                        parts.technology() == null ? column.technology() : parts.technology(),
                        parts.group(),
                        parts.group().isEmpty(),
                        column.unit(),
                        column.rank() + (parts.derived() ? DERIVED_RANK : 0)));
    }

    private static Optional<Column> plain(int index, String name) {
        String key = ColumnNames.key(name);
        String bare = TERMS.containsKey(key) ? key : TRAILING_UNIT.matcher(key).replaceFirst("");
        String unit = unitOf(name);
        Matcher prefix = TECHNOLOGY_PREFIX.matcher(bare);
        Term term = TERMS.get(bare.isEmpty() && unit.startsWith("db") ? "level" : bare);
        if (term == null && prefix.find()) {
            term = Optional.ofNullable(TERMS.get(bare.substring(prefix.end())))
                    .map(found -> new Term(
                            found.meaning(), Technology.named(prefix.group()).orElseThrow(), found.rank()))
                    .orElse(null);
        }
        if (term == null && Levels.isOfField(unit) && bare.length() < 2) {
            term = TERMS.get("field");
        }
        // dBµV alone is a voltage, or a field strength carelessly written: the engineer has to say which.
        if (term == null || (term.meaning() == Meaning.LEVEL && unit.equals("dbuv"))) {
            return Optional.empty();
        }
        int rank = term.rank() + (PARTIAL.matcher(Folding.fold(name)).find() ? 1 : 0);
        return Optional.of(
                new Column(index, byUnit(term.meaning(), unit), technologyOf(term, name), "", true, unit, rank));
    }

    /** In "Level (RSRP)" and "Canal (UARFCN)" the brackets say the technology. */
    private static @Nullable Technology technologyOf(Term term, String name) {
        Term inner = name.contains("(") ? TERMS.get(ColumnNames.key(name.substring(name.indexOf('(') + 1))) : null;
        return term.technology() == null && inner != null && inner.meaning() == term.meaning()
                ? inner.technology()
                : term.technology();
    }

    /** The unit outweighs the name. */
    private static Meaning byUnit(Meaning named, String unit) {
        if (named == Meaning.LEVEL && Levels.isOfField(unit)) {
            return Meaning.FIELD;
        }
        if (named == Meaning.CHANNEL && unit.endsWith("hz")) {
            return Meaning.FREQUENCY;
        }
        return named == Meaning.FIELD && Levels.isOfPower(unit) ? Meaning.LEVEL : named;
    }

    static String unitOf(String name) {
        Matcher apart = UNIT.matcher(Folding.fold(name).replace('μ', 'u'));
        if (apart.find()) {
            return apart.group(1).replaceAll("[/ _]", "");
        }
        Matcher joined = TRAILING_UNIT.matcher(ColumnNames.key(name));
        return joined.find() ? joined.group(1) : "";
    }

    /** Whether a name that was not understood looks like that of a level, a channel or a network. */
    static boolean mayMatter(String name) {
        String words = name.length() > LONGEST_NAME ? "" : Folding.fold(name);
        return MATTERS.matcher(words).find() && !BESIDE_THE_POINT.matcher(words).find();
    }
}
