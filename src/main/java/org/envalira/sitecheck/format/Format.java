package org.envalira.sitecheck.format;

import org.envalira.sitecheck.reading.MeasurementCollector;
import org.envalira.table.ColumnChoices;
import org.envalira.table.Sheet;

/** A kind of measurement file. */
interface Format {
    /** Its name in the API; its label is the message {@code format.<code>}. */
    String code();

    /** Reads the sheet if it is of this format; if not, it must look no further than the sheet's heads. */
    boolean read(Sheet sheet, MeasurementCollector collector, ColumnChoices choices);
}
