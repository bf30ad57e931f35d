package org.envalira.mail;

import jakarta.mail.AuthenticationFailedException;
import java.net.SocketTimeoutException;
import java.security.cert.CertificateException;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.eclipse.angus.mail.smtp.SMTPSenderFailedException;
import org.eclipse.angus.mail.util.MailConnectException;
import org.envalira.language.Coded;
import org.envalira.runtime.Causes;

/** Why a mail did not leave. */
enum MailFault implements Coded {
    UNREACHABLE,
    SILENT,
    CERTIFICATE,
    TLS,
    SIGN_IN,
    SENDER,
    POSTPONED,
    /** The server does not pass mail on for this sender, or a rule of its own forbids it. */
    POLICY,
    ADDRESS,
    MESSAGE,
    OTHER;

    private static final int SIGN_IN_FIRST = 530;
    private static final int PERMANENT = 500;

    /** RFC 3463: a bad or disabled mailbox. Microsoft 365 answers 5.4.1 for an address that it does not know. */
    private static final Pattern CODE_OF_ADDRESS = Pattern.compile("\\d+[ -]#?5\\.(1\\.([0-6]|10)|2\\.1|4\\.1)\\b");

    private static final Pattern CODE_OF_POLICY = Pattern.compile("\\d+[ -]#?5\\.(7\\.\\d+|1\\.[78])\\b");
    private static final Pattern WORDS_OF_ADDRESS = Pattern.compile(
            "(?i)(user|recipient|mailbox|address) (is )?(unknown|not found)|unknown (user|recipient)|no such|does not exist");
    private static final Pattern WORDS_OF_POLICY =
            Pattern.compile("(?i)relay|rcpthosts|authenticat|sender|spam|block|polic|prohibit|not local");

    /** Such a mail is given up after a day. The other faults are outlasted, however long they take to mend. */
    boolean isRefusal() {
        return this == POLICY || this == ADDRESS || this == MESSAGE;
    }

    static MailFault of(Throwable failure) {
        List<Throwable> causes = Causes.of(failure).toList();
        Throwable deepest = causes.get(causes.size() - 1);
        if (deepest instanceof SMTPAddressFailedException reply) {
            return ofRecipient(reply.getReturnCode(), String.valueOf(reply.getMessage()));
        }
        if (deepest instanceof SMTPSenderFailedException reply) {
            return ofReply(reply.getReturnCode(), SENDER);
        }
        if (deepest instanceof SMTPSendFailedException reply) {
            return ofReply(
                    reply.getReturnCode(), String.valueOf(reply.getCommand()).startsWith("MAIL") ? SENDER : MESSAGE);
        }
        Predicate<Class<?>> has = type -> causes.stream().anyMatch(type::isInstance);
        if (has.test(AuthenticationFailedException.class)) {
            return SIGN_IN;
        }
        if (has.test(CertificateException.class)) {
            return CERTIFICATE;
        }
        if (has.test(SSLException.class) || String.valueOf(deepest.getMessage()).contains("STARTTLS")) {
            return TLS;
        }
        if (has.test(MailConnectException.class)) {
            return UNREACHABLE;
        }
        return has.test(SocketTimeoutException.class) ? SILENT : OTHER;
    }

    private static MailFault ofReply(int code, MailFault ifPermanent) {
        return code == SIGN_IN_FIRST ? SIGN_IN : code >= PERMANENT ? ifPermanent : code > 0 ? POSTPONED : OTHER;
    }

    /** Servers give 550 both for an unknown address and for a sender that may not relay, so the words must decide. */
    static MailFault ofRecipient(int code, String reply) {
        String words = reply.replaceAll("\\S+@\\S+", "");
        boolean address = WORDS_OF_ADDRESS.matcher(words).find()
                && !words.toLowerCase(Locale.ROOT).contains("sender");
        boolean policy = WORDS_OF_POLICY.matcher(words).find()
                || CODE_OF_POLICY.matcher(reply).lookingAt();
        boolean mailbox =
                CODE_OF_ADDRESS.matcher(reply).lookingAt() || code == 550 || code == 551 || code == 553 || code == 501;
        return ofReply(code, address || (mailbox && !policy) ? ADDRESS : POLICY);
    }
}
