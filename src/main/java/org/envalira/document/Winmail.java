package org.envalira.document;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.stream.Stream;
import org.apache.poi.hmef.Attachment;
import org.apache.poi.hmef.HMEFMessage;
import org.apache.poi.hmef.attribute.MAPIAttribute;
import org.apache.poi.hmef.attribute.MAPIRtfAttribute;
import org.apache.poi.hmef.attribute.TNEFAttribute;
import org.apache.poi.hmef.attribute.TNEFProperty;
import org.apache.poi.hsmf.datatypes.MAPIProperty;
import org.apache.poi.util.LittleEndian;
import org.envalira.input.Refusal;
import org.envalira.parsing.Texts;

/** Opens winmail.dat (TNEF), in which Outlook packs a mail's files and its formatted text. */
final class Winmail {
    private Winmail() {}

    static boolean is(byte[] file) {
        return file.length > Integer.BYTES && LittleEndian.getInt(file) == HMEFMessage.HEADER_SIGNATURE;
    }

    /** False unless all of it could be read. */
    static boolean open(byte[] file, MailBody body) {
        try {
            HMEFMessage message = new HMEFMessage(new ByteArrayInputStream(file));
            body.addUnlessRepeated(textOf(message));
            boolean whole = true;
            for (Attachment attachment : message.getAttachments()) {
                TNEFAttribute content = attachment.getAttribute(TNEFProperty.ID_ATTACHDATA);
                whole &= content != null;
                if (content != null) {
                    body.addFile(
                            Stream.of(attachment.getLongFilename(), attachment.getFilename())
                                    .filter(name -> name != null && !name.isBlank())
                                    .findFirst()
                                    .orElse(body.nextName("")),
                            content.getData());
                }
            }
            return whole;
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException unreadable) {
            return false;
        }
    }

    private static String textOf(HMEFMessage message) throws IOException {
        MAPIAttribute html = message.getMessageMAPIAttribute(MAPIProperty.BODY_HTML);
        if (html != null) {
            return HtmlText.of(Texts.start(MailHeaders.guessed(html.getData()), SavedMail.MOST_CHARACTERS));
        }
        if (message.getMessageMAPIAttribute(MAPIProperty.RTF_COMPRESSED) instanceof MAPIRtfAttribute rtf) {
            return RtfText.of(rtf.getDataString());
        }
        TNEFAttribute plain = message.getMessageAttribute(TNEFProperty.ID_BODY);
        return plain == null ? "" : MailHeaders.guessed(plain.getData()).replace("\0", "");
    }
}
