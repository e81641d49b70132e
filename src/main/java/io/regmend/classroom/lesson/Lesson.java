package io.regmend.classroom.lesson;

import io.regmend.classroom.Exercise;
import java.util.List;

/** Some pages under a title. */
public record Lesson(String title, List<Page> pages) {
    public List<Exercise> exercises() {
        return pages.stream()
                .filter(Page.Task.class::isInstance)
                .map(page -> ((Page.Task) page).exercise())
                .toList();
    }
}
