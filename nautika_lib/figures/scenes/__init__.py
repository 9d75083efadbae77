"""What the globe shows. A scene is a geometrical construction, which Python and the browser can each carry out."""
