package org.envalira.table.guess;

import java.util.regex.Pattern;

/** Names that say a column is something else than its values suggest: a quality, a height, an area code, a counter. */
public final class LookAlikes {
    private static final Pattern OTHER_QUANTITY = Pattern.compile(
            String.join(
                    "|",
                    "\\p{L}*(rsrq|si?nr|ssnr|ecio|ecno|rssi)|cinr|cqi|\\p{L}*qual\\p{L}*|calidad|noise|bruit|soroll|ruido|rauschen|interference|loss|pathloss|pl",
                    "alt|altitud\\p{L}*|elev\\p{L}*|height|hauteur|alcada|altura|ho?e?he|quota|[ah]gl|a?msl|z",
                    "[tlr]ac|\\p{L}*area|zone|zona|rnc|mcc|mnc|mme\\p{L}*|[eg]nb|[eg]nodeb|node|imei|imsi|rnti|port",
                    "speed|vitesse|veloci\\p{L}*|geschw\\p{L}*|kmh|kph|heading|bearing|course|cap|yaw|pitch|roll|angle|dist\\p{L}*|range|accuracy|precisi\\p{L}*|[hvp]dop|sat\\p{L}*",
                    "batter\\p{L}*|bateria|akku|temp|temperat\\p{L}*|humid\\p{L}*|pressure|volt\\p{L}*|cpu|mem\\p{L}*|percent|asu|bars?",
                    "count\\p{L}*|cnt|index|idx|seq\\p{L}*|row|run|trip|session|test|sample|frame|sfn|slot|year|month|day|hour|minute|second|sec|ms|duration|elapsed",
                    "band[ae]?|bw|bandwidth|p?rbs?|mcs|ri|rank|ta|tbs|layers?|bler|throughput|t?put|thp|debit|[kmg]?bps|bytes?|bits?|rate|size|delay|latency|rtt|ping|jitter"));

    private static final Pattern OTHER_SOURCE = Pattern.compile(
            "ul|uplink|tx|pu[sc]ch|prach|wifi|wlan|bluetooth|ble|gps|gnss|min|max|std|var|delta|diff|gap|offset|thr|thres\\p{L}*|hyst\\p{L}*|target|prev\\p{L}*|pred\\p{L}*|simul\\p{L}*|error|norm\\p{L}*|home|hplmn|sim|subscri\\p{L}*|roaming");

    private LookAlikes() {}

    public static boolean isOtherQuantity(ColumnValues column) {
        return column.hasWord(OTHER_QUANTITY) || isOfOtherSource(column);
    }

    /** Such as the uplink's channel, a Wi-Fi level, a predicted one, or the SIM card's network. */
    public static boolean isOfOtherSource(ColumnValues column) {
        return column.hasWord(OTHER_SOURCE);
    }
}
