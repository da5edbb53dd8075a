package org.gerve.internal.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.gerve.LevelsTest;
import org.gerve.report.Report;
import org.gerve.result.Planted;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loads report.html in the Chromium on the PATH. */
@Tag("browser")
class BrowserTest {
  private static final String TAG = "</title></svg><img src=x onerror=\"document.title='hit'\">";
  private static final String SCRIPT = "\"><script>document.title='hit'</script>&amp;%s";

  /** The report allows no script, so a page around it takes the measurements. */
  private static final String MEASURE =
      """
      <script>
      onload = () => {
        const page = frames[0].document;
        const all = query => [...page.querySelectorAll(query)];
        const width = query => all(query)[0].getBoundingClientRect().width;
        const colour = query => frames[0].getComputedStyle(all(query)[0]);
        document.body.textContent = JSON.stringify({
          overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
          map: width('svg.data'),
          zoomedEllipse: width('svg.zoom .ellipse'),
          closeEllipse: width('#mode-0 .ellipse'),
          bar: width('.doubtful .score') / width('.doubtful .track'),
          dots: colour('svg.zoom .rows .c1').stroke,
          badge: colour('table .badge.c1').borderTopColor,
          cutOff: all('.plot > text').filter(text => {
            const a = text.getBoundingClientRect(), b = text.parentNode.getBoundingClientRect();
            return a.left < b.left - 1 || a.right > b.right + 1 || a.bottom > b.bottom + 1;
          }).map(text => text.textContent).join(),
          fetched: frames[0].performance.getEntriesByType('resource').length
        });
      };
      </script>
      """;

  /** Clicks through some levels, and counts the dots of each colour and the numbers on show. */
  private static final String CLICK =
      """
      <script>
      onload = () => {
        const page = frames[0].document;
        const all = query => [...page.querySelectorAll(query)];
        const look = () => {
          const dots = {};
          for (const path of all('svg.data .rows path')) {
            const colour = frames[0].getComputedStyle(path).stroke;
            dots[colour] = (dots[colour] ?? 0) + path.getAttribute('d').split('M').length - 1;
          }
          const shown = query => all(query).filter(e => e.getBoundingClientRect().width > 0);
          return [Object.values(dots).sort((a, b) => b - a).join(' '),
            shown('svg.data .label, svg.data .tag').length,
            shown('.level b').map(b => b.textContent)].join('|');
        };
        const choose = k => (all('[for=level-' + k + ']')[0].click(), look());
        document.body.textContent = [look(), choose(2), choose(1), choose(5), choose(4)].join(';');
      };
      </script>
      """;

  @TempDir Path dir;

  private Document render(Path page) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + dir.resolve("profile"),
                "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox"); // Chromium does not start as root with its sandbox.
    }
    command.add(page.toUri().toString());
    Path dom = dir.resolve("dom.html");
    Path log = dir.resolve("chromium.log");
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertThat(browser.waitFor(3, TimeUnit.MINUTES)).as("Chromium ends").isTrue();
      assertThat(browser.exitValue()).as(Files.readString(log)).isZero();
    } finally {
      browser.descendants().forEach(ProcessHandle::destroyForcibly);
      browser.destroyForcibly();
    }
    return Jsoup.parse(dom);
  }

  /** What a script around the written report leaves as its page's text. */
  private String seenBy(String script) throws IOException, InterruptedException {
    String report = Files.readString(dir.resolve("report.html"));
    Markup frame = new Markup().leaf("iframe", "", "width", 1100, "height", 900, "srcdoc", report);
    String around = "<meta charset=utf-8>" + script + frame;
    return render(Files.writeString(dir.resolve("around.html"), around)).body().text();
  }

  @Test
  void choosingALevelRecoloursTheRows() throws Exception {
    Report.of(LevelsTest.FIT, LevelsTest.PAIRS.data()).write(dir);
    String[] seen = seenBy(CLICK).split(";", -1);
    assertThat(seen[0]).isEqualTo("160 140 120 100|4|4 clusters: as reported.").isEqualTo(seen[4]);
    assertThat(seen[1]).isEqualTo("300 220|2|2 clusters: joins 0+1, 2+3.");
    assertThat(seen[2]).isEqualTo("520|1|1 cluster: joins all.");
    assertThat(seen[3]).matches("(\\d+ ?){5}\\|5\\|5 clusters: splits .*not significant.*");
  }

  @Test
  void hostileNamesAreShownAsText() throws Exception {
    Planted planted = Planted.three(TAG, SCRIPT);
    Path file = dir.resolve("report.html");
    Report.of(planted.result(), planted.data())
        .withSource(TAG)
        .withNotes(List.of(SCRIPT))
        .withCommand(TAG + SCRIPT)
        .writeHtml(file);
    Document page = render(file);
    assertThat(page.title()).startsWith("3 clusters in " + TAG);
    assertThat(page.select("script, img, link, [src], [href], [onerror]")).isEmpty();
    assertThat(page.select("table.modes thead bdi").eachText()).containsSequence(TAG, SCRIPT);
    assertThat(page.select("#notes li").eachText()).startsWith(SCRIPT, "A note about " + TAG + ".");
    assertThat(page.select("#command").text()).isEqualTo(TAG + SCRIPT);
    assertThat(page.select("section").eachAttr("id"))
        .containsExactly("data", "modes", "close-ups", "annealing", "settings");
    assertThat(page.select("svg.data .label").eachText()).containsExactly("0", "1", "2");
  }

  @Test
  void aMapIsLaidOutLegibly() throws Exception {
    Planted city = Planted.map(0, 51.5).noise(3000).mode(90, 100, 0, 51.5).mode(80, 40, 0.02, 51.5);
    Report.of(city.result(), city.data()).write(dir);
    JsonObject seen = JsonParser.parseString(seenBy(MEASURE)).getAsJsonObject();
    assertThat(seen.get("overflow").getAsInt()).isZero();
    assertThat(seen.get("map").getAsDouble()).isBetween(900.0, 1100.0);
    assertThat(seen.get("zoomedEllipse").getAsDouble()).isGreaterThan(12);
    assertThat(seen.get("closeEllipse").getAsDouble()).isGreaterThan(15);
    assertThat(seen.get("bar").getAsDouble()).isBetween(0.39, 0.41);
    assertThat(seen.get("dots").getAsString())
        .startsWith("rgb")
        .isEqualTo(seen.get("badge").getAsString());
    assertThat(seen.get("cutOff").getAsString()).isEmpty();
    assertThat(seen.get("fetched").getAsInt()).isZero();
  }
}
