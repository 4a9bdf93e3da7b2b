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
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.format.JsonWriter;
import org.cmdlink.internal.report.output.TextFormat;

/**
 * Answers the requests of a site generator's plugin, until the plugin closes the input. Each request and each answer is
 * one line of JSON. A plugin keeps the process for the length of a live preview, since a check in a running JVM is several
 * times as fast as the first.
 *
 * <p>An answer has the fields of {@link SiteCheck#writeResult}, or just {@code error} if the site can't be checked. Both
 * kinds have {@code watch}, the paths whose change calls for another check. The plugins are packaged together with this
 * class, so the format is not public.
 */
public final class PluginServer {
    private static final int ATTEMPTS = 3;

    private PluginServer() {}

    public static void serve(InputStream in, OutputStream out) throws IOException {
        BufferedReader requests = new BufferedReader(new InputStreamReader(in, UTF_8));
        for (String line; (line = requests.readLine()) != null; ) {
            out.write(answer(line).getBytes(UTF_8));
            out.flush();
        }
    }

    private static String answer(String line) throws IOException {
        PluginRequest request;
        try {
            request = PluginRequest.parse(line);
        } catch (CmdlinkException e) {
            return error(String.valueOf(e.getMessage()), List.of());
        }
        for (int attempt = 1; ; attempt++) {
            SiteCheck check = new SiteCheck(request);
            String answer = answerOf(check);
            if (attempt == ATTEMPTS || !check.isOutdated()) {
                return answer;
            }
        }
    }

    private static String answerOf(SiteCheck check) throws IOException {
        StringWriter text = new StringWriter();
        JsonWriter json = new JsonWriter(text);
        try {
            json.document(() -> {
                check.writeResult(json);
                writeWatch(json, check.watchedPaths());
            });
            return text.toString();
        } catch (CmdlinkException e) {
            return error(String.valueOf(e.getMessage()), check.watchedPaths());
        } catch (RuntimeException e) {
            // The edits for a file don't fit its text if it was saved during the check, which is then repeated.
            return error("the check of this site failed unexpectedly: " + e, check.watchedPaths());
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
