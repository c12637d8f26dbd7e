"""The atlas: links and their answers on one web page.

`atlas` chooses the links, `entries` asks the questions about each, and `document` packs the answers
into one file with the script in `page/`. docs/developers/atlas.md describes the parts.
"""
