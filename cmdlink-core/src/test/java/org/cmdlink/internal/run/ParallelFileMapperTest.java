package org.cmdlink.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.cmdlink.CmdlinkException;
import org.junit.jupiter.api.Test;

class ParallelFileMapperTest {
    private static final List<Path> FILES =
            IntStream.range(0, 200).mapToObj(number -> Path.of("" + number)).toList();

    @Test
    void returnsTheResultsInTheOrderOfTheFiles() {
        assertThat(ParallelFileMapper.map(FILES, file -> file)).isEqualTo(FILES);
    }

    @Test
    void throwsTheExceptionOfTheFirstFileThatFails() {
        assertThatThrownBy(() -> ParallelFileMapper.map(FILES, file -> {
                    if (FILES.indexOf(file) >= 7) {
                        throw new CmdlinkException("failed on " + file);
                    }
                    return file;
                }))
                .hasMessage("failed on 7");
    }
}
