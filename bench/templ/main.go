// Answers the same jobs as worker.ts, with the pages in Go's templ.
package main

import (
	"bytes"
	"context"
	"encoding/json"
	"os"
	"time"

	"github.com/a-h/templ"
)

type Product struct {
	ID                          int
	Name, Summary, Price, Image string
	Tags                        []string
	InStock                     bool
}

type Comment struct {
	ID           int
	Author, Body string
}

type Branch struct {
	Label    string
	Branches []Branch
}

// Props has the fields of every page.
type Props struct {
	Title    string
	Products []Product
	Product  Product
	Rows     [][]int
	Comments []Comment
	Root     Branch
	Foreign  *Props
}

func main() {
	var props Props
	data, err := os.ReadFile(os.Args[1])
	check(err)
	check(json.Unmarshal(data, &props))
	pages := map[string]func() templ.Component{
		"cards":    func() templ.Component { return cards(props.Title, props.Products) },
		"foreign":  func() templ.Component { return cards(props.Foreign.Title, props.Foreign.Products) },
		"numbers":  func() templ.Component { return numbers(props.Rows) },
		"comments": func() templ.Component { return comments(props.Comments) },
		"tree":     func() templ.Component { return tree(props.Root) },
		"card":     func() templ.Component { return card(props.Product) },
	}

	// Reusing the buffer is how templ is used at its fastest.
	var buffer bytes.Buffer
	jobs, answers := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	for jobs.More() {
		var job struct {
			Do, Page string
			Ms       int
		}
		check(jobs.Decode(&job))
		page, runs, start := pages[job.Page], 0, time.Now()
		for runs == 0 || time.Since(start) < time.Duration(job.Ms)*time.Millisecond {
			for range runs/8 + 1 {
				buffer.Reset()
				check(page().Render(context.Background(), &buffer))
				runs++
			}
		}
		if job.Do == "html" {
			check(answers.Encode([]string{buffer.String()}))
		} else {
			check(answers.Encode(time.Since(start).Seconds() * 1e6 / float64(runs)))
		}
	}
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}
