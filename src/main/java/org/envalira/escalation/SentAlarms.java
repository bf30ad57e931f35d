package org.envalira.escalation;

import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.springframework.data.repository.Repository;

interface SentAlarms extends Repository<SentAlarm, UUID> {
    SentAlarm save(SentAlarm alarm);

    boolean existsByComplaintAndOrganisationAndName(String complaint, String organisation, String name);

    List<SentAlarm> findByComplaintAndOrganisationInOrderBySentOnAscRungDayAsc(
            String complaint, Collection<String> organisations);

    List<SentAlarm> findByOrganisationAndToldContaining(String organisation, String address);
}
