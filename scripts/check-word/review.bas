' Reviews a Word file in LibreOffice Writer, as a person would. Each line of the plan has an action, the text to
' find, which occurrence of it from 0, and the new text, parted by tabs.
Sub Review(source As String, plan As String, result As String)
  On Error GoTo failed
  doc = StarDesktop.loadComponentFromURL(source, "_blank", 0, Array())
  doc.RecordChanges = True
  channel = FreeFile
  Open plan For Input As #channel
  Do While Not EOF(channel)
    Line Input #channel, order
    parts = Split(order, Chr(9))
    search = doc.createSearchDescriptor()
    search.SearchString = parts(1)
    search.SearchCaseSensitive = True
    found = doc.findAll(search).getByIndex(CInt(parts(2)))
    cursor = found.Text.createTextCursorByRange(found)
    Select Case parts(0)
    Case "replace"
      cursor.String = parts(3)
    Case "append"
      found.Text.insertString(found.End, parts(3), False)
    Case "paragraph"
      cursor.gotoEndOfParagraph(False)
      found.Text.insertControlCharacter(cursor, com.sun.star.text.ControlCharacter.PARAGRAPH_BREAK, False)
      found.Text.insertString(cursor, parts(3), False)
    Case "remove"
      cursor.gotoStartOfParagraph(False)
      cursor.gotoNextParagraph(True)
      cursor.String = ""
    Case "comment"
      doc.CurrentController.select(cursor)
      createUnoService("com.sun.star.frame.DispatchHelper").executeDispatch(doc.CurrentController.Frame, _
        ".uno:InsertAnnotation", "", 0, Array(Setting("Author", "Reviewer"), Setting("Text", parts(3))))
    End Select
  Loop
  Close #channel
  doc.storeToURL(result, Array(Setting("FilterName", "MS Word 2007 XML")))
  doc.close(True)
  StarDesktop.terminate()
  Exit Sub
failed:
  channel = FreeFile
  Open result & ".error" For Output As #channel
  Print #channel, "line " & Erl & ": " & Error$
  Close #channel
  StarDesktop.terminate()
End Sub

Function Setting(key As String, content As String)
  Dim pair As New com.sun.star.beans.PropertyValue
  pair.Name = key
  pair.Value = content
  Setting = pair
End Function
