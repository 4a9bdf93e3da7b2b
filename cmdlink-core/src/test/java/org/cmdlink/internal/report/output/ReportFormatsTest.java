package org.cmdlink.internal.report.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cmdlink.internal.text.PercentEncoding;
import org.cmdlink.internal.text.Resources;
import org.cmdlink.testing.Sandbox;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONObject;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

/** Each report keeps users' text as text, by the rules of its own format. */
class ReportFormatsTest {
    private static final String FILE = "a, b:<c> 5%.md";
    private static final String VALUE = "<img src=x>&]]>{0}\u0001\n::error::50%";

    @TempDir
    Path folder;

    private Sandbox sandbox;

    @BeforeEach
    void writeAllReports() {
        sandbox = Sandbox.withApp(folder)
                .write("good.md", "[=app.save]_")
                .write(FILE, "[x](cmd:app.show?" + PercentEncoding.encode(VALUE) + ") <b>\n😀 [=app.store]_");
        sandbox.cmdlink(sandbox.settings()
                        .reports(List.of("sarif", "junit", "html", "github"))
                        .reportDirectory("target"))
                .verify();
    }

    @Test
    void sarifFollowsItsSchemaAndItsFixesApply() throws IOException {
        JSONObject sarif = new JSONObject(sandbox.read("target/report.sarif"));

        SchemaLoader.load(new JSONObject(Resources.readText(getClass(), "/schema/sarif-schema-2.1.0.json")))
                .validate(sarif);

        assertThat(sarif.query("/runs/0/results/0/message/text")).asString().contains("<img src=x>&\\]\\]>{{0}}");
        assertThat(sarif.query("/runs/0/results/0/locations/0/physicalLocation/artifactLocation/uri"))
                .isEqualTo("a%2C%20b%3A%3Cc%3E%205%25.md");
        assertThat(sarif.query("/runs/0/tool/driver/rules/" + sarif.query("/runs/0/results/1/ruleIndex") + "/id"))
                .isEqualTo("deprecated");
        assertThat(((JSONObject) sarif.query("/runs/0/results/1/fixes/0/artifactChanges/0/replacements/0")).toMap())
                .isEqualTo(Map.of(
                        "deletedRegion", Map.of("startLine", 2, "startColumn", 4, "endLine", 2, "endColumn", 15),
                        "insertedContent", Map.of("text", "[=app.save")));
    }

    @Test
    void junitIsWellFormedAndItsCountsAddUp() throws Exception {
        Element suite = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(sandbox.path("target/TEST-cmdlink.xml").toFile())
                .getDocumentElement();

        assertThat(List.of(suite.getAttribute("tests"), suite.getAttribute("failures")))
                .containsExactly("3", "1");
        assertThat(suite.getElementsByTagName("testcase").getLength()).isEqualTo(3);
        Element failure = (Element) suite.getElementsByTagName("failure").item(0);
        assertThat(failure.getAttribute("message")).contains("<img src=x>&]]>");
        assertThat(((Element) failure.getParentNode()).getAttribute("classname"))
                .isEqualTo(FILE);
    }

    @Test
    void githubGetsOneCommandForEachProblem() throws IOException {
        String commands = sandbox.read("target/github.txt");

        assertThat(commands.lines())
                .hasSize(2)
                .first()
                .asString()
                .startsWith("::error file=a%2C b%3A<c> 5%25.md,line=1,col=1,title=unknown-id::")
                .contains("%0A::error::50%25");
        assertThat(sandbox.console()).contains(commands.strip());
    }

    @Test
    void thePageShowsTheSourceAndNeedsNoOtherFile() throws IOException {
        org.jsoup.nodes.Document page = Jsoup.parse(sandbox.read("target/report.html"));

        assertThat(page.select("img, [src], link, pre b")).isEmpty();
        assertThat(page.select("pre mark").eachText()).hasSize(2).contains("app.store");
    }
}
