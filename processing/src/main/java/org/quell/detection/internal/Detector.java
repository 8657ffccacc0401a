package org.quell.detection.internal;

import java.util.Arrays;
import java.util.List;

/** The ways to detect. */
public enum Detector {
    STA_LTA("sta-lta", "STA/LTA", "STA/LTA on each channel, and a trigger where enough stations agree"),
    IMAGE("image", "Image", "The peaks of the diffraction stack against origin time, each with its location");

    private final String word;
    private final String title;
    private final String help;

    Detector(String word, String title, String help) {
        this.word = word;
        this.title = title;
        this.help = help;
    }

    public String title() {
        return title;
    }

    public String help() {
        return help;
    }

    public List<DetectorSetting> settings() {
        return Arrays.stream(DetectorSetting.values())
                .filter(setting -> setting.detector() == this)
                .toList();
    }

    @Override
    public String toString() {
        return word;
    }
}
