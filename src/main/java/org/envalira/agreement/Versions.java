package org.envalira.agreement;

import java.time.LocalDate;
import java.util.Optional;
import org.springframework.stereotype.Service;

/** Which version of the agreement holds on a day. */
@Service
public class Versions {
    private final Agreement agreement;

    Versions(Agreement agreement) {
        this.agreement = agreement;
    }

    /** Empty before its entry into force. */
    public Optional<Agreement> on(LocalDate day) {
        return day.isBefore(agreement.inForceFrom()) ? Optional.empty() : Optional.of(agreement);
    }
}
