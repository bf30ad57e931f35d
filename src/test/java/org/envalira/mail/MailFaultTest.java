package org.envalira.mail;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MailFaultTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            550 5.1.1 <a@b.example>: Recipient address rejected: User unknown in relay recipient table | ADDRESS
            550 5.4.1 Recipient address rejected: Access denied | ADDRESS
            550 5.1.10 RESOLVER.ADR.RecipientNotFound           | ADDRESS
            550 Unrouteable address                             | ADDRESS
            550 <relay@block.example> is not here               | ADDRESS
            550 5.7.1 No such user                              | ADDRESS
            550 5.7.1 Delivery not authorized                   | POLICY
            550 Relay not permitted                             | POLICY
            554 5.7.1 <a@b.example>: Relay access denied        | POLICY
            550 5.7.54 SMTP; Unable to relay recipient          | POLICY
            553 sorry, that domain is not in my rcpthosts       | POLICY
            550 5.1.0 <x@y.example>: Sender address rejected: User unknown | POLICY
            550 SMTP authentication is required                 | POLICY
            530 5.7.0 Authentication required                   | SIGN_IN
            450 4.2.0 Greylisted                                | POSTPONED
            """)
    void aRefusedRecipientIsBlamedOnlyIfTheReplyIsAboutIt(String reply, MailFault fault) {
        assertThat(MailFault.ofRecipient(Integer.parseInt(reply.substring(0, 3)), reply))
                .isEqualTo(fault);
    }
}
