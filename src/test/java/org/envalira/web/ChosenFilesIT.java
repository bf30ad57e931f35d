package org.envalira.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.envalira.testing.Cast;
import org.junit.jupiter.api.Test;

class ChosenFilesIT extends Cast {
    /** Pastes a text with a picture beside it, and gives the number of files that the form then has. */
    private static Object paste(Tour tour, String text) {
        return tour.check().page().evaluate("""
                text => {
                  const clipboardData = new DataTransfer();
                  clipboardData.setData('text/plain', text);
                  clipboardData.items.add(new File(['x'], 'image.png', { type: 'image/png' }));
                  document.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
                  return document.querySelector('input[name=file]').files.length;
                }""", text);
    }

    @Test
    void textIsPastedAsTextAndAChosenFileIsNotLeftBehindUnasked() {
        List<String> asked = new CopyOnWriteArrayList<>();
        try (Tour tour = new Tour(application, true)) {
            tour.signInAs("handler sta").go("/complaints/" + reported());
            tour.page().onDialog(dialog -> {
                asked.add(dialog.type());
                dialog.dismiss();
            });
            tour.page().click(".composer textarea");

            assertThat(List.of(paste(tour, "A paragraph from Word."), paste(tour, "17\n18\n"), paste(tour, "")))
                    .containsExactly(0, 0, 1);

            tour.page().locator("header a[href='/']").first().click();
            tour.page().waitForCondition(() -> !asked.isEmpty());
            assertThat(asked).containsExactly("beforeunload");
            assertThat(tour.page().url()).contains("/complaints/");
        }
    }
}
