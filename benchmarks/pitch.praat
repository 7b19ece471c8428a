# Tracks every FLAC file in a folder. Unless the second argument is "-", writes each contour there.
form Pitch
  sentence takes
  sentence out
endform
list = Create Strings as file list: "files", takes$ + "/*.flac"
files = Get number of strings
for file to files
  selectObject: list
  name$ = Get string: file
  sound = Read from file: takes$ + "/" + name$
  pitch = To Pitch: 0.01, 65, 1100
  if out$ <> "-"
    rows$ = "time_s,hz" + newline$
    frames = Get number of frames
    for frame to frames
      time = Get time from frame number: frame
      hz = Get value in frame: frame, "Hertz"
      rows$ += fixed$ (time, 4) + "," + if hz = undefined then "0" else fixed$ (hz, 3) fi + newline$
    endfor
    writeFile: out$ + "/" + (name$ - ".flac") + ".csv", rows$
  endif
  removeObject: sound, pitch
endfor
