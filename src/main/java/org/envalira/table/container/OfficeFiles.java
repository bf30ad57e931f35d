package org.envalira.table.container;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.poifs.storage.BATBlock;
import org.apache.poi.poifs.storage.HeaderBlock;
import org.envalira.input.Upload;

/** Opens the container that Office files had before 2007, and that Outlook's messages still have. */
public final class OfficeFiles {
    private OfficeFiles() {}

    /** From a stream, the library would reserve as much memory as the header claims, which a damaged file puts at 250 MB. */
    public static POIFSFileSystem open(byte[] file) throws IOException {
        HeaderBlock header = new HeaderBlock(new ByteArrayInputStream(file));
        if (BATBlock.calculateMaximumSize(header) > file.length + 8 * Upload.MEGABYTE) {
            throw new IOException("The file is shorter than its header says");
        }
        return new POIFSFileSystem(new ByteArrayInputStream(file));
    }
}
