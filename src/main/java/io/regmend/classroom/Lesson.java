package io.regmend.classroom;

import io.regmend.repair.Problem;
import java.util.List;
import java.util.Optional;

/**
 * Some exercises under a title, perhaps after an explanation and a live example.
 *
 * @param explanation with code between backquotes; empty if there is none
 */
public record Lesson(String title, String explanation, Optional<Problem> example, List<Exercise> exercises) {}
