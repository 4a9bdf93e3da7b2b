package org.cmdlink.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.stream.Stream;
import org.cmdlink.internal.text.PathText;

/** Writes the file RECORD of a Python wheel, which lists every other file with its digest and size (PEP 376). */
public final class WheelRecord {
    private WheelRecord() {}

    /** Takes the folder with the wheel's contents, and the path of RECORD inside it. */
    public static void main(String[] arguments) throws IOException, NoSuchAlgorithmException {
        Path folder = Path.of(arguments[0]);
        StringBuilder record = new StringBuilder();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(Files::isRegularFile).sorted(PathText.ORDER).toList()) {
                byte[] bytes = Files.readAllBytes(file);
                byte[] digest = MessageDigest.getInstance("SHA-256").digest(bytes);
                record.append("%s,sha256=%s,%s\n"
                        .formatted(
                                PathText.relative(folder, file),
                                Base64.getUrlEncoder().withoutPadding().encodeToString(digest),
                                bytes.length));
            }
        }
        Files.writeString(folder.resolve(arguments[1]), record + arguments[1] + ",,\n");
    }
}
