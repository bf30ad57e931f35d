package org.envalira.account;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import lombok.RequiredArgsConstructor;
import org.envalira.directory.Organisation;
import org.envalira.directory.Organisations;
import org.springframework.stereotype.Service;

/** The one place that says how an organisation is reached, and who writes to it. */
@Service
@RequiredArgsConstructor
public class Presences {
    /** An organisation that is here never leaves, so a yes is cached. */
    private final Set<String> here = ConcurrentHashMap.newKeySet();

    private final AccountRepository accounts;
    private final Organisations organisations;

    public Presence of(String code) {
        if (isHere(code)) {
            return Presence.HERE;
        }
        String country = organisations.get(code).country();
        Organisation partner = organisations.partnerOf(country);
        return new Presence(
                false,
                !isHere(organisations.administrationOf(country).code()) && isHere(partner.code()) ? partner : null);
    }

    private boolean isHere(String code) {
        if (!here.contains(code) && accounts.existsByOrganisationAndJoinedTrue(code)) {
            here.add(code);
        }
        return here.contains(code);
    }
}
