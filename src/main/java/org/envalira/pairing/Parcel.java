package org.envalira.pairing;

import java.util.List;
import java.util.UUID;
import org.envalira.complaint.carried.CarriedComplaint;
import org.envalira.directory.NewOperator;
import org.envalira.directory.contact.CarriedLists;
import org.jspecify.annotations.Nullable;

/**
 * What a parcel says, before the bytes of its files. This is a stored format.
 *
 * @param counter rises with each parcel of one complaint
 * @param operators of the sender's country
 * @param files whose bytes follow, in this order
 */
record Parcel(
        int format,
        String from,
        String to,
        long generation,
        long counter,
        List<NewOperator> operators,
        @Nullable CarriedComplaint complaint,
        @Nullable CarriedLists lists,
        List<Enclosed> files) {
    static final int FORMAT = 1;

    record Enclosed(UUID entry, String part, long size) {}
}
