package org.envalira.directory.contact;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.envalira.input.Form;
import org.envalira.input.Upload;
import org.envalira.table.list.ListFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContactColumnsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        First Name,Last Name,E-mail 1 - Label,E-mail 1 - Value,E-mail 2 - Label,E-mail 2 - Value,Phone 1 - Type,Phone 1 - Value,Phone 2 - Type,Phone 2 - Value | O,V,Work,no@x.example,* Other,o@x.example ::: no@x.example,Work Fax,0145000009,Mobile,0145000001 ::: 0145000002
        Last Name,Assistant's Phone,Business Fax,Home Phone,Business Phone,E-mail Address,E-mail Type,E-mail Display Name,E-mail 2 Address | V,0145000009,0145000009,0145000009,0145000001,/o=Exchange/cn=V,EX,V (no@x.example),o@x.example
        Nom,Télécopie (bureau),Téléphone (domicile),Téléphone (bureau),Tél. mobile,Adresse de messagerie,Nom complet de l'adresse de messagerie | V,0145000009,0145000009,0145000001,0645000009,o@x.example,no@x.example
        Nom,Adresse électronique secondaire,Adresse électronique principale,Tél. personnel,Portable,Fax | V,no@x.example,o@x.example,0145000009,0145000001,0145000009
        Nom,Email,Tel,Service,Remarque,Autre | V,o@x.example,0145000001,Réseau mobile,Joindre par mail,Free Mobile
            Cognoms,Adreça electrònica principal,Telèfon particular,Telèfon de la feina,Número de fax | V,o@x.example; no@x.example,0145000009,fax 0145000009 / 0145000001,0145000009
        """)
    void thePreferredAddressAndNumberAreTakenAndNeverAFax(String header, String cells) {
        List<Form> rows = new ArrayList<>();
        ListFile.read(
                Upload.of("file", (header + "\n" + cells).getBytes(UTF_8)),
                ContactColumns.KIND,
                ContactColumns::guess,
                ContactColumns.KIND.choices(new Form(), layout -> Map.of()),
                row -> rows.add(ContactColumns.asForm(row)));

        assertThat(rows)
                .extracting(row -> row.value("email") + " " + row.value("phone"))
                .containsExactly("o@x.example 0145000001");
    }

    @Test
    void applesPreferencesAndLabelsCount() {
        String card = """
            BEGIN:VCARD
            VERSION:3.0
            FN:Odile Vidal
            EMAIL;type=INTERNET;type=WORK:no@x.example
            item1.EMAIL;type=INTERNET;type=pref:o@x.example
            item2.TEL;type=pref:0145000009
            item2.X-ABLabel:_$!<OtherFAX>!$_
            TEL;type=HOME:0145000001
            END:VCARD
            """;

        assertThat(VCards.read(Upload.of("file", card.getBytes(UTF_8))))
                .extracting(row -> row.value("email") + " " + row.value("phone"))
                .containsExactly("o@x.example 0145000001");
    }
}
