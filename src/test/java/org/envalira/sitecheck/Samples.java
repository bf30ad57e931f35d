package org.envalira.sitecheck;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.envalira.testing.Drives;
import org.envalira.testing.SavedFiles;

/** One drive, as each tool would have written it: Orange LTE 800, PCI 17, at −80.5 dBm. */
public final class Samples {
    private Samples() {}

    static Map<String, String> byFormat() {
        return new TreeMap<>(Map.of(
                "table", Drives.table(17, -80.5),
                "g-nettrack",
                        "Timestamp\tLongitude\tLatitude\tOperator\tNetworkTech\tLevel\tARFCN\tPSC\tBANDWIDTH\n"
                                + Drives.rows("2025.11.13_10.00.%1$d\t%3$s\t%2$s\t20801\t4G\t-80.5\t6300\t17\t10\t"),
                "g-mon-pro",
                        "PLMN;SYSTEM;PCI/PSC/BSIC;ARFCN;RSSI;RSRP/RSCP;LAT;LON;BANDWIDTH;DATE;TIME\n"
                                + Drives.rows("20801;4;17;6300;-51;-80.5;%2$s;%3$s;10000;2025/11/13;10:00:%1$d"),
                "cellmapper", Drives.rows("%2$s,%3$s,2080,208,1,3080,30926080,-80.5,LTE,LTE,6300,17"),
                "nemo",
                        "#PRODUCT,,,\"NEMO\",\"7\"\n#UT,,,60,60\n#START,10:00:00.000,,13.11.2025\nSEI,10:00:00.000,,7,1,,208,1\n"
                                + Drives.rows(
                                        "GPS,10:00:%1$d.000,,%3$s,%2$s,2080\nCELLMEAS,10:00:%1$d.100,,7,0,1,7,0,70020,6300,17,-51,-80.5,-9"),
                "romes",
                        "\n[DESCRIPTION]\nTimestamp [hh:mm:ss]\tGPS\\Position\\Latitude [°] : [1]\tGPS\\Position\\Longitude [°] : [1]\tLTE\\Serving\\EARFCN : [2]\tLTE\\Serving\\PCI : [2]\tLTE\\Serving\\RSRP [dBm] : [2]\n\n[DATA]\n"
                                + Drives.rows("10:00:%1$d\t%2$s\t%3$s\t6300\t17\t-80.5"),
                "tems",
                        "Time\tMS\tAll-Latitude\tAll-Longitude\tAll-Serving Cell DL EARFCN\tAll-Serving Cell PCI\tAll-Serving Cell RSRP (dBm)\n"
                                + Drives.rows("10:00:%1$d.70\tMS1\t%2$s\t%3$s\t6300\t17\t-80.5")));
    }

    public static List<String> others() {
        return List.of(
                "mcc,mnc,lat,lon,signal,measured_at,rating,act,psc,pci\n"
                        + Drives.rows("208,1,%2$s,%3$s,-80,17630280%1$d000,5,LTE,,17"),
                "2025-11-13, 10:00:00, 800000000, 801000000, 500000.00, 1024, -25.9, -11.5, -11.5\n",
                "Trace\nX Axis Units,MHz\nY Axis Units,dBm\nDATA\n806,-43.4\n807,-50.5\n",
                SavedFiles.kml(
                        "<name>a</name><description><![CDATA[<table><tr><td>RSCP:A1:</td><td>-71</td></tr></table>]]></description>"),
                SavedFiles.kml("<ExtendedData><Data name='RSRP'><value>-80</value></Data></ExtendedData>"),
                SavedFiles.geoJson("'rsrp': -80, 'n1': {'pci': 3, 'rsrp': -90}"),
                "Frequency (MHz),dBm\n806,-43.4\n807,-50.5\n",
                "position;rssi;tech;time\n42.5, 1.7;-90;LTE;0.41666\n",
                "X;Y;rsrp\n595741;6159856;-80\n",
                "<ANRITSU>\nRBW,0.1\n# Begin TRACE A Data\nP_0,-86.46 , 806.0 ,MHz\n");
    }
}
