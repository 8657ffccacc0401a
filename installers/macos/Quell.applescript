-- The Finder hands files over as an event, not as arguments. This passes them on to the launcher.
on run
	startQuell({})
end run

on open chosenFiles
	startQuell(chosenFiles)
end open

on startQuell(chosenFiles)
	set shellLine to quoted form of (POSIX path of (path to me) & "Contents/Resources/quell/bin/quell")
	repeat with chosenFile in chosenFiles
		set shellLine to shellLine & " " & quoted form of POSIX path of chosenFile
	end repeat
	do shell script "cd; " & shellLine & " >/dev/null 2>&1 &"
end startQuell
