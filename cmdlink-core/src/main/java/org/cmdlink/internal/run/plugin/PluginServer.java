package org.cmdlink.internal.run.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.format.JsonWriter;
import org.cmdlink.internal.report.output.TextFormat;
import org.jspecify.annotations.Nullable;

/**
 * Answers the requests of a site generator's plugin, until the plugin closes the input. Each request and each answer is
 * one line of JSON. A plugin keeps the process for the length of a build or a live preview, since a check in a running JVM is
 * several times as fast as the first.
 *
 * <p>A plugin sends its request twice for each build: before the generator reads the sources, and with the field
 * {@code built} after it has written the pages. The first answer has the fields of {@link SiteCheck#writeResult}, and
 * {@code watch}, the paths whose change calls for another check. The second has those of
 * {@link FinishedPagesCheck#writeResult}. If the site can't be checked, an answer has just {@code error} and {@code watch}.
 * The plugins are packaged together with this class, so the format is not public.
 */
public final class PluginServer {
    private static final int ATTEMPTS = 3;

    /** The last check of the sources that had a result. A process only serves one site. */
    private @Nullable CheckedSources sources;

    private PluginServer() {}

    public static void serve(InputStream in, OutputStream out) throws IOException {
        PluginServer server = new PluginServer();
        BufferedReader requests = new BufferedReader(new InputStreamReader(in, UTF_8));
        for (String line; (line = requests.readLine()) != null; ) {
            out.write(server.answer(line).getBytes(UTF_8));
            out.flush();
        }
    }

    private String answer(String line) throws IOException {
        PluginRequest request;
        try {
            request = PluginRequest.parse(line);
        } catch (CmdlinkException e) {
            return error(String.valueOf(e.getMessage()), List.of());
        }
        // The process may have been restarted between the two requests of a build.
        if (request.built().isEmpty() || sources == null) {
            String answer = checkSources(request);
            if (request.built().isEmpty() || sources == null) {
                return answer;
            }
        }
        FinishedPagesCheck check =
                new FinishedPagesCheck(sources, request.built().orElseThrow());
        return answerOf(check::writeResult, List::of);
    }

    private String checkSources(PluginRequest request) throws IOException {
        for (int attempt = 1; ; attempt++) {
            SiteCheck check = new SiteCheck(request);
            String answer = answerOf(
                    json -> {
                        sources = check.writeResult(json);
                        writeWatch(json, check.watchedPaths());
                    },
                    check::watchedPaths);
            if (attempt == ATTEMPTS || !check.isOutdated()) {
                return answer;
            }
        }
    }

    /** Runs a check, and writes its result. */
    private interface Check {
        void writeTo(JsonWriter json) throws IOException;
    }

    private static String answerOf(Check check, Supplier<List<Path>> watched) throws IOException {
        StringWriter text = new StringWriter();
        JsonWriter json = new JsonWriter(text);
        try {
            json.document(() -> check.writeTo(json));
            return text.toString();
        } catch (CmdlinkException e) {
            return error(String.valueOf(e.getMessage()), watched.get());
        } catch (RuntimeException e) {
            // The edits for a file don't fit its text if it was saved during the check, which is then repeated.
            return error("the check of this site failed unexpectedly: " + e, watched.get());
        }
    }

    private static String error(String message, List<Path> watched) throws IOException {
        StringWriter text = new StringWriter();
        JsonWriter json = new JsonWriter(text);
        json.document(() -> {
            json.string("error", TextFormat.printable(message));
            writeWatch(json, watched);
        });
        return text.toString();
    }

    private static void writeWatch(JsonWriter json, List<Path> watched) throws IOException {
        json.strings("watch", watched.stream().map(Path::toString).toArray(String[]::new));
    }
}
