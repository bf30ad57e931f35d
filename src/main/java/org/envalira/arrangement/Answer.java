package org.envalira.arrangement;

import java.util.List;
import org.envalira.input.Refusal;
import org.envalira.language.Coded;

/** What can be done with a proposal. */
public enum Answer implements Coded {
    ACCEPT(Standing.ACCEPTED),
    DECLINE(Standing.DECLINED),
    END(Standing.ENDED);

    final Standing leadsTo;

    Answer(Standing leadsTo) {
        this.leadsTo = leadsTo;
    }

    static List<Answer> toProposal(boolean own) {
        return own ? List.of(END) : List.of(ACCEPT, DECLINE);
    }

    /** Refuses as for a step: what is never this side's, then what is too late. */
    void requireAmong(List<Answer> possible, boolean own) {
        if (own && this != END) {
            throw Refusal.forbidden("proposal.own");
        }
        if (!possible.contains(this)) {
            throw Refusal.conflict("proposal.not-now");
        }
    }
}
